// The standard constraints. A definition never changes once it is released. In a name and its definition, X stands for
// a symbol, class or label, and F for a feature or node.
import type { Need } from '../labels';

export type StandardGroup =
  'Faithfulness' | 'Syllables' | 'Segments and sequences' | 'Feet and stress' | 'Base and reduplicant';

export interface Standard {
  name: string;
  /** Other names. Case and hyphens do not matter outside brackets. */
  spellings: readonly string[];
  group: StandardGroup;
  definition: string;
  description: string;
  /** The line under `gen` without which its definition cannot be read. */
  needs?: Need;
  /** A line under `gen` that gives candidates which violate it. */
  violatedWith?: string;
}

type Row = [names: string, definition: string, description: string, needs?: Need];

const GAPS = '([-First -Last]:0)*';

const ROWS: Record<StandardGroup, Row[]> = {
  Faithfulness: [
    ['Max Max-IO', 'ban Segment:0', 'No segment is deleted.'],
    ['Max-C Max-C-IO Max-IO-C', 'ban C:0', 'No consonant is deleted.'],
    ['Max-V Max-V-IO Max-IO-V', 'ban V:0', 'No vowel is deleted.'],
    ['Max(X) Max-IO(X)', 'ban X:0', 'No X is deleted.'],
    ['Dep Dep-IO', 'ban 0:Segment', 'No segment is inserted.'],
    ['Dep-C Dep-C-IO Dep-IO-C', 'ban 0:C', 'No consonant is inserted.'],
    ['Dep-V Dep-V-IO Dep-IO-V', 'ban 0:V', 'No vowel is inserted.'],
    ['Dep(X) Dep-IO(X)', 'ban 0:X', 'No X is inserted.'],
    ['Ident Ident-IO', 'ban Changed:Segment', 'No segment is changed into another.'],
    ['Ident(F) Ident-IO(F) Id(F)', 'ban [αF]:[-αF]', 'A segment keeps its value of [F].'],
    ['Ident-Root Ident-Rt', 'ban Changed:Segment in Root', 'No segment of a root is changed into another.'],
    ['Ident-Root(F) Ident-Rt(F)', 'ban [αF]:[-αF] in Root', 'A segment of a root keeps its value of [F].'],
    [
      'Ident-Onset(F) Ident-Ons(F)',
      'ban [αF]:[-αF] in Onset',
      'A segment in an onset keeps its value of [F].',
      'syllables',
    ],
    ['Linearity Linearity-IO Lin', 'ban Swapped', 'No two segments change places.'],
    ['Uniformity Uniformity-IO Unif', 'ban Fused', 'No two segments fuse into one.'],
    ['Integrity Integrity-IO', 'ban Split', 'No segment comes out twice.'],
    [
      'I-Contig I-Contiguity',
      `ban [-First -Last]:0 / [-Last]:Segment ${GAPS} _ ${GAPS} [-First]:Segment in input`,
      'Nothing is deleted from the middle of a morpheme.',
    ],
    ['O-Contig O-Contiguity', 'ban 0:Segment / [-Last] _ in input', 'Nothing is inserted into a morpheme.'],
    [
      'Anchor-L Anchor-IO-L',
      'ban Segment:0 | 0:Segment / # _',
      'Nothing is deleted or inserted at the start of the word.',
    ],
    [
      'Anchor-R Anchor-IO-R',
      'ban Segment:0 | 0:Segment / _ #',
      'Nothing is deleted or inserted at the end of the word.',
    ],
    [
      'Align-Root-L Align-Root-Left',
      'ban [Root First]:0 | Segment [Root First] on Segment .',
      'A root starts where a syllable does.',
      'syllables',
    ],
    [
      'Align-Root-R Align-Root-Right',
      'ban [Root Last]:0 | [Root Last] Segment on Segment .',
      'A root ends where a syllable does.',
      'syllables',
    ],
    [
      'Align-Morph',
      'ban Last Segment on Segment .',
      'No syllable runs on past the end of a morpheme.',
      'syllables',
    ],
    ['Priority', 'priority', 'A morpheme takes the allomorph that is listed first.'],
    [
      'Max-Stress',
      'ban [Accented -Stressed]:',
      'A vowel that is stressed in the input is stressed in the output.',
      'feet',
    ],
  ],
  Syllables: [
    ['Onset Ons', 'ban Peak / # _, . _', 'A syllable has an onset.', 'syllables'],
    ['NoCoda *Coda', 'ban Coda / _ ., _ #', 'A syllable has no coda.', 'syllables'],
    ['*Complex', 'ban Onset Onset | Coda Coda', 'No onset or coda has two segments.', 'syllables'],
    ['*ComplexOnset *ComplexOns', 'ban Onset Onset', 'No onset has two segments.', 'syllables'],
    ['*ComplexCoda', 'ban Coda Coda', 'No coda has two segments.', 'syllables'],
    ['*Hiatus NoHiatus', 'ban V . V', 'No two vowels meet across a syllable boundary.', 'syllables'],
  ],
  'Segments and sequences': [
    ['*CC', 'ban C C', 'No two consonants stand together.'],
    ['Final-C', 'ban V / _ #', 'The word does not end with a vowel.'],
    ['*VoicedFinal', 'ban [-son +voice] / _ #', 'No voiced obstruent ends the word.'],
    ['*VoicedObs *VoicedObstruent VOP', 'ban [-son +voice]', 'An obstruent is voiceless.'],
    ['*VoicedCoda', 'ban [-son +voice Coda]', 'No voiced obstruent stands in a coda.', 'syllables'],
    ['*NT *NC̥', 'ban [+nas -syl] [-son -voice]', 'No voiceless obstruent follows a nasal consonant.'],
    ['*VTV', 'ban [-son -voice] / V _ V', 'No voiceless obstruent stands between vowels.'],
    ['Agree(voice) Agree(voi)', 'ban [-son αvoice] [-son -αvoice]', 'Adjacent obstruents agree in voicing.'],
    [
      'Agree(place) Agree(Place)',
      'ban [+nas -syl αplace] [-son -αplace]',
      'A nasal has the place of the obstruent that follows it.',
    ],
    ['Agree(F)', 'ban [αF] [-αF]', 'Adjacent segments agree in [F].'],
    ['*SibSib OCP(sib) OCP(strid)', 'ban [+strid] [+strid]', 'No two sibilants stand together.'],
    ['OCP(X)', 'ban X X', 'No X stands next to another.'],
    [
      'OCP(place)',
      'ban [+lab]{2} | [+cor]{2} | [+dor]{2} on C',
      'Neighbouring consonants differ in place, even across a vowel.',
    ],
    ['Harmony(F)', 'ban [αF] [-αF] on V', 'Neighbouring vowels agree in [F], across any consonants.'],
  ],
  'Feet and stress': [
    [
      'Parse-σ Parse Parse-Syl Parse-Syll Parse-Syllable',
      'ban [Peak -Footed]',
      'Every syllable is in a foot.',
      'feet',
    ],
    [
      'FtBin FootBin Foot-Binarity FtBin-μ',
      'ban "(" [Peak Light] ")" on Peak',
      'A foot has two syllables, or one that is heavy.',
      'feet',
    ],
    ['FtBin-σ FtBin-Syl', 'ban "(" Peak ")" on Peak', 'A foot has two syllables.', 'feet'],
    [
      'Trochee Trochaic Troch',
      'ban "(" [Peak -Stressed] on Peak',
      'A foot is stressed on its first syllable.',
      'feet',
    ],
    ['Iamb Iambic', 'ban [Peak -Stressed] ")" on Peak', 'A foot is stressed on its last syllable.', 'feet'],
    [
      'AllFt-L AllFt-Left All-Feet-L All-Feet-Left Align-Ft-L',
      'align "(" left counting Peak',
      'Every foot stands at the left edge: a violation for each syllable before it.',
      'feet',
    ],
    [
      'AllFt-R AllFt-Right All-Feet-R All-Feet-Right Align-Ft-R',
      'align ")" right counting Peak',
      'Every foot stands at the right edge: a violation for each syllable after it.',
      'feet',
    ],
    ['Align-Wd-L Align-Wd-Left', 'ban [Peak Initial -Footed]', 'The word starts with a foot.', 'feet'],
    ['Align-Wd-R Align-Wd-Right', 'ban [Peak Final -Footed]', 'The word ends with a foot.', 'feet'],
    [
      'Main-L Main-Left Leftmost',
      'align ˈ left counting ")"',
      'The main stress is in the first foot: a violation for each foot before it.',
      'feet',
    ],
    [
      'Main-R Main-Right Rightmost',
      'align ˈ right counting "("',
      'The main stress is in the last foot: a violation for each foot after it.',
      'feet',
    ],
    ['NonFinality NonFin NonFinal', 'ban [Peak Final Footed]', 'The last syllable is in no foot.', 'feet'],
    [
      'NonFinality-Stress NonFin-Stress',
      'ban [Peak Final Stressed]',
      'The last syllable is unstressed.',
      'feet',
    ],
    ['Culminativity', 'match any* ˈ any*', 'The word has a stress.', 'feet'],
    ['WSP Weight-to-Stress', 'ban [Peak Heavy -Stressed]', 'A heavy syllable is stressed.', 'feet'],
    ['SWP Stress-to-Weight', 'ban [Peak Light Stressed]', 'A stressed syllable is heavy.', 'feet'],
    ['*Clash NoClash', 'ban Stressed Stressed on Peak', 'No two stressed syllables stand together.', 'feet'],
    [
      '*Lapse NoLapse',
      'ban [-Stressed] [-Stressed] on Peak',
      'No two unstressed syllables stand together.',
      'feet',
    ],
  ],
  'Base and reduplicant': [
    ['Max-BR', 'ban Segment:0 in BR', 'Every segment of the base is in the reduplicant.'],
    ['Dep-BR', 'ban 0:Segment in BR', 'Every segment of the reduplicant is in the base.'],
    ['Ident-BR', 'ban Changed:Segment in BR', 'A copy is the same segment as its original.'],
    ['Ident-BR(F)', 'ban [αF]:[-αF] in BR', 'A copy has its original’s value of [F].'],
    [
      'Contig-BR',
      'ban Segment:0 / Segment Segment:0* _ Segment:0* Segment in BR',
      'The copy skips no segment in its middle.',
    ],
    ['Anchor-BR-L', 'ban Segment:0 | 0:Segment / # _ in BR', 'The copy starts where the base does.'],
    ['Anchor-BR-R', 'ban Segment:0 | 0:Segment / _ # in BR', 'The copy ends where the base does.'],
    ['RED=σ', 'match C* V C* in RED', 'The reduplicant is one syllable, with one vowel.'],
  ],
};

const VIOLATED_WITH: Record<string, string | undefined> = {
  Max: 'delete Segment',
  'Max-C': 'delete C',
  'Max-V': 'delete V',
  Dep: 'insert Segment',
  'Dep-C': 'insert C',
  'Dep-V': 'insert V',
  Ident: 'change Segment to Segment',
  'Ident(F)': 'vary F',
  Linearity: 'swap Segment with Segment',
  Uniformity: 'fuse Segment with Segment',
  Integrity: 'split Segment',
};

export const STANDARD: readonly Standard[] = (Object.keys(ROWS) as StandardGroup[]).flatMap((group) =>
  ROWS[group].map(([names, definition, description, needs]) => {
    const [name, ...spellings] = names.split(' ');
    return { name, spellings, group, definition, description, needs, violatedWith: VIOLATED_WITH[name] };
  }),
);
