// The library has no types of its own.
declare module 'jstat' {
  const jStat: {
    normal: { cdf(x: number, mean: number, sd: number): number };
    erfc(x: number): number;
  };
  export default jStat;
}
