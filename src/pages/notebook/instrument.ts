// What a notebook puts into a cell's text: a note of each function's surroundings, so that it can be copied to a
// worker, and a check in each loop, so that it can be ended. What the cell itself logs is shown too. Nothing here adds a line.
import {findReferences} from "@observablehq/framework/dist/javascript/references.js";
import {getLineInfo, type AnyNode, type Node, type Property} from "acorn";
import {fullAncestor} from "acorn-walk";
import type {Written} from "../../components/cell-hooks.js";

/** Text to put in the place of a stretch of the source, which may be empty. */
export type Edit = [start: number, end: number, text: string];

interface Instrumented {
  /** Of edits at one place, the earlier in a list comes first. */
  readonly openings: Edit[];
  readonly closings: Edit[];
  /** Goes before all of the cell. */
  readonly hoisted: string;
  readonly functions: Written[];
}

const isFunction = ({type}: Node): boolean => /Function(Expression|Declaration)$/.test(type);
const isLoop = ({type}: Node): boolean => /^(While|DoWhile|For|ForIn|ForOf)Statement$/.test(type);

function freeNames(node: Node): string[] {
  const statement = node.type.endsWith("Declaration") ? node : {type: "ExpressionStatement", expression: node};
  const program = {type: "Program", body: [statement]} as unknown as Node;
  return [...new Set(findReferences(program, {globals: new Set()}).map(({name}) => name))];
}

function keyOf({key, computed}: Pick<Property, "key" | "computed">): string | undefined {
  if (computed) return undefined;
  return key.type === "Identifier" ? key.name : String(key.type === "Literal" && key.value);
}

function nameFrom(parent: AnyNode | undefined): string | undefined {
  if (parent?.type === "Property") return keyOf(parent);
  return parent?.type === "VariableDeclarator" && parent.id.type === "Identifier" ? parent.id.name : undefined;
}

export function instrument(source: string, body: Node): Instrumented {
  const functions: Written[] = [];
  const [openings, closings]: Edit[][] = [[], []];
  let hoisted = "";
  // The walk meets inner nodes first, so an outer one opens before them and closes after them.
  const wrap = ({start, end}: Pick<Node, "start" | "end">, before: string, after: string): void => {
    openings.unshift([start, start, before]);
    closings.push([end, end, after]);
  };
  const prepend = ({start}: Node, text: string): void => void closings.push([start + 1, start + 1, text]);

  /** The last arguments of `$$.made`, unless the function leans on more than names. */
  function note(node: Node, whole: Node, name?: string): string | undefined {
    const text = source.slice(whole.start, whole.end);
    const names = freeNames(node);
    const leans = node.type === "ArrowFunctionExpression" ? /\b(this|super|import)\b/ : /\b(super|import)\b/;
    if (names.includes("arguments") || leans.test(text)) return undefined;
    const index = functions.push({source: text, line: getLineInfo(source, whole.start).line, name}) - 1;
    return `${index}, () => ({${names}})`;
  }

  function visit(node: AnyNode, ancestors: AnyNode[]): void {
    const parent = ancestors.at(-2);
    if (isLoop(node) && "body" in node) {
      const owner = ancestors.findLast((other) => isFunction(other) || other.type === "StaticBlock");
      const canWait = !owner || ("async" in owner && owner.async);
      wrap(node.body as Node, canWait ? "{if ($$.isDue()) await $$.breathe();" : "{$$.turn();", "}");
    } else if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") {
      const noted = note(node, node);
      const call = noted ? `;$$.made(${node.id!.name}, ${noted});` : "";
      if (node.type === "ClassDeclaration") closings.push([node.end, node.end, call]);
      else if (parent?.type === "Program") hoisted += call;
      else if (parent?.type === "BlockStatement") prepend(parent, call);
    } else if (node.type === "CallExpression" && !ancestors.some(isFunction)) {
      const callee = source.slice(node.callee.start, node.callee.end);
      if (callee === "console.log" || callee === "console.table") wrap(node.callee, "$$.shown(", ")");
    } else if (node.type === "ObjectExpression") {
      for (const property of node.properties) {
        const key = property.type === "Property" && property.method ? keyOf(property) : undefined;
        const noted = key && note((property as Property).value, property);
        if (noted) wrap(node, "$$.made(", `, ${noted}, ${JSON.stringify(key)})`);
      }
    } else if (isFunction(node) || node.type === "ClassExpression") {
      const isMethod = parent?.type === "Property" && (parent.method || parent.kind !== "init");
      const isBuilt = parent?.type === "NewExpression" && parent.callee === node;
      if (isMethod || isBuilt || parent?.type === "MethodDefinition") return;
      const noted = note(node, node, nameFrom(parent));
      if (noted) wrap(node, "$$.made(", `, ${noted})`);
    }
  }

  fullAncestor(body, (node, _, ancestors) => visit(node as AnyNode, ancestors as AnyNode[]));
  return {openings, closings, hoisted, functions};
}
