/** Strokes on a square of 24. The fonts have neither the pointing hand nor ≫. */
export const ICONS = {
  hand: 'M1 7.5h3.2v10H1zM4.2 8.8C6.5 8.5 7.5 6 10 6c1.2 0 2.2.7 3.2 1.6H21.7a1.35 1.35 0 0 1 0 2.7H11.5M14.5 10.3a1.35 1.35 0 0 1 0 2.7H11.5M13.8 13a1.3 1.3 0 0 1 0 2.6H11.2M12.8 15.6a1.2 1.2 0 0 1 0 2.4H9c-2 0-3-1.5-4.8-1.7',
  frown: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M9 9.2v1.2m6-1.2v1.2M8.2 16.2c1.9-2.6 5.7-2.6 7.6 0',
  dominates: 'm4 6.5 10 5.5-10 5.5m7-11 10 5.5-10 5.5',
  check: 'm5 13 4.5 4.5L19 7',
  cross: 'm7 7 10 10M17 7 7 17',
  down: 'm7 10 5 5 5-5',
  up: 'm7 14 5-5 5 5',
  left: 'm14 7-5 5 5 5',
  right: 'm10 7 5 5-5 5',
  plus: 'M12 6v12M6 12h12',
  rightward: 'M4 12h16m-5-5 5 5-5 5',
  leftward: 'M20 12H4m5-5-5 5 5 5',
  grip: 'M9 6v.5M15 6v.5M9 12v.5m6-.5v.5M9 18v.5m6-.5v.5',
  warning: 'M12 4 3 20h18zm0 6v4.5m0 2.5v.3',
  moon: 'M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5',
  sun: 'M12 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8m0-5.5v2m0 15v2M2.5 12h2m15 0h2M5.3 5.3l1.4 1.4m10.6 10.6 1.4 1.4m0-13.4-1.4 1.4M6.7 17.3l-1.4 1.4',
  more: 'M4 7h16M4 12h16M4 17h16',
};

export type IconName = keyof typeof ICONS;
