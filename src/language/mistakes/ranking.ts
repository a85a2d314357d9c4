// Mistakes in a ranking.
import type { Mistake, Word } from '../document';
import type { Span } from '../text';
import { cite, inserting, replacing } from './suggest';

export function rankedTwice(name: Word): Mistake {
  return { span: name, message: `${cite(name.text)} is in the ranking twice. Take one of them out.` };
}

export function pooledButNotCounted(name: Word, comparedBy: string): Mistake {
  const message =
    `“+” adds up counts, but ${cite(name.text)} is compared with “${comparedBy}”. ` +
    'Rank it by itself, or remove that clause.';
  return { span: name, message };
}

export function wrongDominationSign(sign: Word): Mistake {
  const message = `${cite(sign.text)} has no meaning in a ranking. Write the higher constraint first, then “>>”.`;
  return { span: sign, message, fix: sign.text.startsWith('>') ? replacing(sign, '>>') : undefined };
}

export function missingName(sign: Word): Mistake {
  const message = `The name of a constraint should come before this ${cite(sign.text)}.`;
  return { span: sign, message, fix: replacing(sign, '', 'Remove it') };
}

export function danglingSeparator(sign: Word): Mistake {
  const message = `The name of a constraint should follow this ${cite(sign.text)}.`;
  return { span: sign, message, fix: replacing(sign, '', 'Remove it') };
}

export function missingSeparator(name: Word, before: number): Mistake {
  if (/^[([]/.test(name.text)) {
    const message = `A name has no space before its ${cite(name.text)}.`;
    return { span: name, message, fix: replacing({ from: before, to: name.from }, '', 'Remove the space') };
  }
  const message = `Put “>>” before ${cite(name.text)} to rank it lower, or a comma to leave it unranked.`;
  return { span: name, message, fix: inserting(name.from, '>> ', 'Add “>>”') };
}

export function alwaysWithoutDomination(span: Span): Mistake {
  return { span, message: 'Say which constraint is always above which, as in “always Max >> Dep”.' };
}

export function pooledAlways(span: Span): Mistake {
  return { span, message: '“+” has no meaning after “always”. Use a comma to name several constraints.' };
}

export function circularAlways(span: Span, higher: string, lower: string): Mistake {
  const message =
    `${cite(higher)} cannot always be above ${cite(lower)}, since other “always” lines put it below. ` +
    'Take one of them out.';
  return { span, message };
}

export function rankAgainstAlways(span: Span, higher: string, lower: string): Mistake {
  const message =
    `The “rank” line puts ${cite(lower)} above ${cite(higher)}, against this line. ` +
    'Tableaux follow the “rank” line.';
  return { span, message };
}
