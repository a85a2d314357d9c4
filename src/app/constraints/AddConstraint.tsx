import { lazy } from 'react';
import { create } from 'zustand';
import { Late } from '../ui/Boundary';
import { Icon } from '../ui/Icon';

const ConstraintPalette = lazy(() => import('./ConstraintPalette'));

/** It stays open while the plain editor gives way to the full one, each with its own button. */
const useOpen = create<boolean>(() => false);

export function AddConstraint() {
  const open = useOpen();
  return (
    <button
      className="button quiet add-constraint"
      aria-expanded={open}
      onClick={() => useOpen.setState(!open, true)}
    >
      <Icon name="plus" />
      Add a constraint
    </button>
  );
}

function close() {
  useOpen.setState(false, true);
  document.querySelector<HTMLElement>('.add-constraint')?.focus();
}

/** The list that the button opens, under the text, so that both the text and the results stay in sight. */
export function ConstraintDrawer() {
  return (
    useOpen() && (
      <Late name="The list of constraints">
        <ConstraintPalette close={close} />
      </Late>
    )
  );
}
