// The standard constraints, by what they need of Gen. The engine has its own table, which this one checks.

export const SEGMENTAL: Record<string, string> = {
  Max: 'ban Segment:0',
  'Max-C': 'ban C:0',
  'Max-V': 'ban V:0',
  'Max(t)': 'ban t:0',
  'Max(Root)': 'ban Root:0',
  Dep: 'ban 0:Segment',
  'Dep-C': 'ban 0:C',
  'Dep-V': 'ban 0:V',
  'Dep(a)': 'ban 0:a',
  Ident: 'ban Changed:Segment',
  'Ident(voice)': 'ban [αvoice]:[-αvoice]',
  'Ident(long)': 'ban [αlong]:[-αlong]',
  'Ident(place)': 'ban [αplace]:[-αplace]',
  Linearity: 'ban Swapped',
  Uniformity: 'ban Fused',
  Integrity: 'ban Split',
  'I-Contig':
    'ban [-First -Last]:0 / [-Last]:Segment ([-First -Last]:0)* _ ([-First -Last]:0)* [-First]:Segment in input',
  'O-Contig': 'ban 0:Segment / [-Last] _ in input',
  Priority: 'priority',
  '*VoicedObs': 'ban [-son +voice]',
  '*NT': 'ban [+nas -syl] [-son -voice]',
  '*VTV': 'ban [-son -voice] / V _ V',
  'Agree(voice)': 'ban [-son αvoice] [-son -αvoice]',
  'Agree(place)': 'ban [+nas -syl αplace] [-son -αplace]',
  'Harmony(long)': 'ban [αlong] [-αlong] on V',
};

export const SYLLABIC: Record<string, string> = {
  'Align-Root-L': 'ban [Root First]:0 | Segment [Root First] on Segment .',
  'Align-Root-R': 'ban [Root Last]:0 | [Root Last] Segment on Segment .',
  Onset: 'ban Peak / # _, . _',
  NoCoda: 'ban Coda / _ ., _ #',
  '*ComplexOnset': 'ban Onset Onset',
  '*ComplexCoda': 'ban Coda Coda',
  '*Complex': 'ban Onset Onset | Coda Coda',
  '*Hiatus': 'ban V . V',
  '*VoicedCoda': 'ban [-son +voice Coda]',
};

export const METRICAL: Record<string, string> = {
  'Max-Stress': 'ban [Accented -Stressed]:',
  'Parse-σ': 'ban [Peak -Footed]',
  FtBin: 'ban "(" [Peak Light] ")" on Peak',
  'FtBin-σ': 'ban "(" Peak ")" on Peak',
  Trochee: 'ban "(" [Peak -Stressed] on Peak',
  Iamb: 'ban [Peak -Stressed] ")" on Peak',
  'AllFt-L': 'align "(" left counting Peak',
  'AllFt-R': 'align ")" right counting Peak',
  'Align-Wd-L': 'ban [Peak Initial -Footed]',
  'Align-Wd-R': 'ban [Peak Final -Footed]',
  'Main-L': 'align ˈ left counting ")"',
  'Main-R': 'align ˈ right counting "("',
  NonFinality: 'ban [Peak Final Footed]',
  'NonFinality-Stress': 'ban [Peak Final Stressed]',
  Culminativity: 'match any* ˈ any*',
  WSP: 'ban [Peak Heavy -Stressed]',
  SWP: 'ban [Peak Light Stressed]',
  '*Clash': 'ban Stressed Stressed on Peak',
  '*Lapse': 'ban [-Stressed] [-Stressed] on Peak',
};

export const STANDARD = { ...SEGMENTAL, ...SYLLABIC, ...METRICAL };
