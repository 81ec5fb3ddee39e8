declare module "acorn-globals" {
  import type {Program} from "acorn";
  /** The names that a program uses and does not declare. It notes those that it does declare in `program.locals`. */
  export default function findGlobals(program: Program): {name: string}[];
}
