import { lazy } from 'react';
import { Late } from '../ui/Boundary';
import { useHelp } from './helpState';

const Help = lazy(() => import('./Help'));

export function HelpHost() {
  return (
    useHelp(({ open }) => open) && (
      <Late name="Help">
        <Help />
      </Late>
    )
  );
}
