declare module "jstat" {
  const jStat: {
    studentt: {inv(p: number, degrees: number): number; cdf(t: number, degrees: number): number};
  };
  export default jStat;
}
