import type { Chain } from '../../../gen/reduplication/correspondence';
import { FactTable } from '../../ui/FactTable';
import { copyFate, outputFate, type Diagram, type Fate, type Place } from './diagram';

const PARTS: Record<Chain['part'], string> = {
  base: 'base',
  outer: 'outside the base',
  seam: 'boundary',
  red: '',
};

function inWords(symbol: string | undefined, fate: Fate | undefined): string {
  if (fate === 'deleted') return 'left out';
  if (fate === 'changed' || fate === 'inserted')
    return `${symbol} (${fate === 'changed' ? 'changed' : 'added'})`;
  return symbol ?? '';
}

/** The diagram as text. */
export function LinkTables({ diagram: { chains, charges, hasRed } }: { diagram: Diagram }) {
  const symbolAt = ({ chain, tier }: Place): string => chains[chain][tier] ?? chains[chain].input ?? '';
  const earners = (places: Place[]): string =>
    places.map((place) => (place.tier === 'copy' ? `⟨${symbolAt(place)}⟩` : symbolAt(place))).join(' ') ||
    'an edge';
  const links = chains.map((chain) => [
    chain.input ?? '',
    inWords(chain.output, outputFate(chain)),
    ...(hasRed ? [inWords(chain.copy, copyFate(chain)), PARTS[chain.part]] : []),
  ]);
  const violations = charges.map((charge) => [
    charge.name,
    String(charge.violations.length),
    charge.violations.map(earners).join('; '),
  ]);
  return (
    <>
      <FactTable
        caption="Links"
        headings={['Input', 'Output', ...(hasRed ? ['Reduplicant', 'Part'] : [])]}
        rows={links}
      />
      <FactTable
        caption="Violations"
        headings={['Constraint', 'Count', hasRed ? 'Earned by, with ⟨the reduplicant⟩' : 'Earned by']}
        rows={violations}
      />
    </>
  );
}
