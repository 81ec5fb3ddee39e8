// The library's reference, read from its types and doc comments by TypeScript itself, so that it cannot drift.
import {join} from "node:path";
import ts from "typescript";
import type {Entry, Group, Reference} from "../pages/reference/entries.js";
import {groupBy} from "../solver/lists.js";

/** How many steps from an export a type may lie. Beyond that are the solver's own affairs. */
const DEPTH = 4;
const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

const isOurs = (symbol: ts.Symbol | undefined): symbol is ts.Symbol =>
  Boolean(symbol?.declarations?.some((node) => !node.getSourceFile().fileName.includes("/node_modules/")));

const isPublic = (symbol: ts.Symbol): boolean =>
  !/^(#|__|prototype$)/.test(symbol.name) &&
  !symbol.declarations?.some(
    (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier
  );

class Describer {
  readonly types: Entry[] = [];
  private readonly names = new Map<ts.Symbol | ts.Type, string>();
  private readonly queue: {type: ts.Type; name: string; doc: string; depth: number; isInner?: boolean}[] = [];

  constructor(private readonly checker: ts.TypeChecker) {}

  /** An exported type goes by the name of its export, wherever it is met. */
  addType(name: string, symbol: ts.Symbol): void {
    this.names.set(symbol, name);
    this.queue.push({type: this.checker.getDeclaredTypeOfSymbol(symbol), name, doc: this.docOf(symbol), depth: 1});
  }

  describeTypes(): void {
    for (const {type, name, doc, depth, isInner} of this.queue) {
      const members = [...groupBy(this.membersOf(type), (member) => member.name)].map(([key, symbols]) =>
        merged(symbols.map((symbol) => this.describe(key, symbol, depth, name)))
      );
      const isPlain = members.length > 0 && !type.isUnion();
      const texts = isPlain ? [] : [` = ${this.textOf(type, FORMAT | ts.TypeFormatFlags.InTypeAlias)}`];
      this.types.push({name, texts, doc, members, isInner});
    }
  }

  describe(name: string, symbol: ts.Symbol, depth = 0, owner = ""): Entry {
    const {checker} = this;
    const whole = checker.getTypeOfSymbol(symbol);
    const type = checker.getNonNullableType(whole);
    const mark = symbol.flags & ts.SymbolFlags.Optional ? "?" : "";
    const path = owner ? `${owner}.${name}` : name;
    const doc = this.docOf(symbol);
    if (depth < DEPTH) this.addMentioned(symbol.declarations?.[0], depth);
    const signatures = type.getCallSignatures();
    if (signatures.length === 0 || type.getProperties().length > 0) {
      const item = checker.isArrayType(type) ? type.getNumberIndexType()! : type;
      const choices = (item.isUnion() ? item.types : [item]).flatMap((part) =>
        part.isStringLiteral() ? [part.value] : []
      );
      const gives = this.nameOf(type, depth, path);
      const isWords = type.isUnion() && choices.length === type.types.length;
      const text = isWords ? choices.map((choice) => `"${choice}"`).join(" | ") : this.textOf(mark ? type : whole);
      const own = text === "any" ? writtenType(symbol.valueDeclaration) : text;
      return {name, texts: [`${mark}: ${own}`], doc, gives, ...(choices.length > 0 && {choices})};
    }
    const last = signatures.at(-1)!;
    const takes = last.parameters.map(
      (parameter) =>
        this.nameOf(checker.getTypeOfSymbol(parameter), depth, `${path} ${parameterName(parameter)}`) ?? null
    );
    const gives = this.nameOf(last.getReturnType(), depth, `${path} result`);
    return {name, texts: signatures.map((signature) => mark + this.signatureOf(signature)), doc, takes, gives};
  }

  /** Gives an entry to each function type and union that a declaration names, since no value leads to those. */
  private addMentioned(node: ts.Node | undefined, depth: number): void {
    if (!node || ts.isBlock(node)) return;
    ts.forEachChild(node, (child) => this.addMentioned(child, depth));
    const named = ts.isTypeReferenceNode(node) ? this.checker.getSymbolAtLocation(node.typeName) : undefined;
    const symbol = named && resolved(named, this.checker);
    if (!isOurs(symbol) || !(symbol.flags & ts.SymbolFlags.TypeAlias) || this.names.has(symbol)) return;
    const type = this.checker.getDeclaredTypeOfSymbol(symbol);
    const isWanted = type.getCallSignatures().length > 0 || (type.isUnion() && !type.aliasTypeArguments);
    if (depth > 0 && isWanted && ![...this.names.values()].includes(symbol.name)) this.addType(symbol.name, symbol);
  }

  private signatureOf(signature: ts.Signature): string {
    const parameters = signature.parameters.map((parameter) => {
      const node = parameter.valueDeclaration as ts.ParameterDeclaration;
      const mark = this.checker.isOptionalParameter(node) ? "?" : "";
      const type = this.checker.getTypeOfSymbol(parameter);
      const text = this.textOf(mark ? this.checker.getNonNullableType(type) : type);
      return `${node.dotDotDotToken ? "..." : ""}${parameterName(parameter)}${mark}: ${text}`;
    });
    const result = this.textOf(signature.getReturnType());
    return `(${parameters.join(", ")}): ${result === "any" ? writtenType(signature.declaration) : result}`;
  }

  private textOf(type: ts.Type, format = FORMAT): string {
    const renamed = new Map(
      [...this.names].flatMap(([key, name]) => ("name" in key && !name.includes(" ") ? [[key.name, name]] : []))
    );
    return this.checker
      .typeToString(type, undefined, format)
      .replace(/\breadonly | \| undefined(?=;)|;(?= \})/g, "")
      .replace(/\b[A-Z]\w+/g, (word) => renamed.get(word) ?? word)
      .replace(/\{ | \}/g, (brace) => brace.trim());
  }

  private docOf(symbol: ts.Symbol): string {
    return ts.displayPartsToString(symbol.getDocumentationComment(this.checker)).replace(/\s+/g, " ");
  }

  /** Of a union, the members of all its parts. */
  private membersOf(type: ts.Type): ts.Symbol[] {
    const parts = (type.isUnion() ? type.types : [type]).filter((part) => !this.checker.isArrayLikeType(part));
    const members = parts
      .flatMap((part) => part.getProperties())
      .filter((member) => (!member.declarations || isOurs(member)) && isPublic(member));
    return [...new Set(members)];
  }

  /** The entry of a type, which is made if need be. One with no name of its own is called after where it is met. */
  private nameOf(given: ts.Type, depth: number, otherwise: string): string | undefined {
    const {checker} = this;
    const type = checker.getNonNullableType(given.symbol?.name === "Promise" ? checker.getAwaitedType(given)! : given);
    const isEither = type.isUnion() && type.aliasTypeArguments;
    const symbol = [isEither ? undefined : type.aliasSymbol, type.symbol].find(
      (own) => isOurs(own) && !own.name.startsWith("__")
    );
    const known = this.names.get(symbol ?? type);
    if (known) return known;
    const item = checker.isArrayType(type) && type.getNumberIndexType();
    if (item) return this.nameOf(item, depth, otherwise)?.concat("[]");
    const members = this.membersOf(type);
    if (members.length === 0) return undefined;
    // A named type with a little added, or one that may also be given in another way, is told once.
    for (const part of type.isUnionOrIntersection() && !symbol ? type.types : []) {
      const name = this.membersOf(part).length === members.length && this.nameOf(part, depth, otherwise);
      if (name) return name;
    }
    if (depth >= DEPTH) return undefined;
    const file = /([\w-]+)\.ts$/.exec(symbol?.declarations?.[0].getSourceFile().fileName ?? "")?.[1];
    const isTaken = symbol && [...this.names.values()].includes(symbol.name);
    const name = !symbol
      ? otherwise
      : isTaken
        ? `${symbol.name} (${file === "indexed" ? "in a run" : file})`
        : symbol.name;
    this.names.set(symbol ?? type, name);
    this.queue.push({type, name, doc: symbol ? this.docOf(symbol) : "", depth: depth + 1, isInner: !symbol});
    return name;
  }
}

function resolved(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** A member that several parts of a union have, such as the word that tells them apart. */
function merged(entries: readonly Entry[]): Entry {
  const choices = [...new Set(entries.flatMap((entry) => entry.choices ?? []))];
  if (entries.length === 1 || choices.length === 0) return entries[0];
  return {...entries[0], choices, texts: [`: ${choices.map((choice) => `"${choice}"`).join(" | ")}`]};
}

function groupOf({declarations}: ts.Symbol, isEverywhere: boolean): Group {
  if (!isEverywhere) return "pages";
  return /\/solver\//.test(declarations![0].getSourceFile().fileName) ? "parts" : "library";
}

/** For a type of the DOM or of a package, which is not read. */
function writtenType(declaration: ts.Declaration | undefined): string {
  return (declaration as ts.PropertySignature | undefined)?.type?.getText() ?? "unknown";
}

/** One that is taken apart has no name. */
function parameterName({name, valueDeclaration}: ts.Symbol): string {
  if (!name.startsWith("__")) return name;
  return /\bdraft\b/.test((valueDeclaration as ts.ParameterDeclaration).name.getText()) ? "given" : "options";
}

/** `page` is the library for pages, and `program` that for Node, whose comments serve for both. */
export function readReference(page: string, program: string): Reference {
  const options = {strict: true, types: [], lib: ["lib.es2023.d.ts"], module: ts.ModuleKind.NodeNext};
  const host = ts.createCompilerHost(options);
  // Packages and the DOM would take most of the time, and a type of theirs is still told by its name.
  host.resolveModuleNameLiterals = (names, importer) =>
    names.map(({text}) => ({
      resolvedModule: text.startsWith(".")
        ? {resolvedFileName: join(importer, "..", text.replace(/\.js$/, ".ts")).replaceAll("\\", "/"), extension: ".ts"}
        : undefined
    }));
  const compiled = ts.createProgram([page, program], options, host);
  const checker = compiled.getTypeChecker();
  const exportsOf = (file: string): Map<string, ts.Symbol> =>
    new Map(
      checker
        .getExportsOfModule(checker.getSymbolAtLocation(compiled.getSourceFile(file)!)!)
        .map((symbol) => [symbol.name, resolved(symbol, checker)])
    );
  const everywhere = exportsOf(program);
  const all = [...new Map([...exportsOf(page), ...everywhere])].sort(([a], [b]) => a.localeCompare(b, "en"));
  const describer = new Describer(checker);
  for (const [name, symbol] of all) if (symbol.flags & ts.SymbolFlags.Type) describer.addType(name, symbol);
  const exports = all
    .filter(([, {flags}]) => flags & ts.SymbolFlags.Value && !(flags & ts.SymbolFlags.Type))
    .map(([name, symbol]) => ({...describer.describe(name, symbol), group: groupOf(symbol, everywhere.has(name))}));
  describer.describeTypes();
  return {exports, types: describer.types.sort((a, b) => a.name.localeCompare(b.name, "en"))};
}
