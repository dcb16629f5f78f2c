/** What the library exports, as the compiler sees it. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { load } from './checkout.ts';
import type { Facts } from './facts.ts';

/** Programs make these themselves, so a further required member would break them. */
const MADE_BY_CALLERS = 'ByteSource Job OpenOptions ParquetExport RowRange SortOrder TextExport'.split(' ');
const { String: STRING, Number: NUMBER, Boolean: BOOLEAN, BigInt: BIGINT } = ts.TypeFlags;

const isOptional = (member: ts.Symbol) => (member.flags & ts.SymbolFlags.Optional) !== 0;

function isPublic({ valueDeclaration: node, name }: ts.Symbol) {
  if (!node || name.startsWith('__@') || node.getSourceFile().isDeclarationFile) return false;
  return (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) === 0;
}

/** "(1)" and "(2)" for a function that can be called with one argument or two. */
function callsOf(type: ts.Type, checker: ts.TypeChecker) {
  return [...type.getCallSignatures(), ...type.getConstructSignatures()].flatMap(({ parameters }) => {
    const nodes = parameters.map(({ valueDeclaration }) => valueDeclaration as ts.ParameterDeclaration);
    const least = nodes.filter((node) => !checker.isOptionalParameter(node)).length;
    return Array.from({ length: nodes.length - least + 1 }, (_, n) => `(${least + n})`);
  });
}

function wordsOf(type: ts.Type, checker: ts.TypeChecker): string[] {
  if (type.isStringLiteral()) return [`'${type.value}'`];
  if (type.isUnion()) return type.types.flatMap((one) => wordsOf(one, checker));
  const members = type.getProperties().filter(isPublic);
  return [
    ...callsOf(type, checker),
    ...members.flatMap((member) => {
      const own = checker.getTypeOfSymbol(member).getNonNullableType();
      if (own.flags & (STRING | NUMBER | BOOLEAN | BIGINT)) return [`${member.name}:${checker.typeToString(own)}`];
      const calls = callsOf(own, checker);
      return calls.length > 0 ? calls.map((call) => member.name + call) : [member.name];
    }),
  ];
}

export async function libraryFacts(checkout: string): Promise<Facts> {
  const entry = join(checkout, 'src/index.ts');
  const program = ts.createProgram([entry], {
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
    strict: true,
  });
  const checker = program.getTypeChecker();
  const manifest = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8')) as Record<string, object>;
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));
  const facts: Facts = {
    programs: Object.keys(manifest.bin),
    entries: Object.keys(manifest.exports),
    values: Object.keys(await load<object>(checkout, 'src/index.ts')).sort(),
    names: exported.map(({ name }) => name).sort(),
  };
  for (const alias of exported) {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    if (symbol.flags & ts.SymbolFlags.Value) {
      facts[`value ${alias.name}`] = wordsOf(checker.getTypeOfSymbol(symbol), checker);
    }
    if (!(symbol.flags & ts.SymbolFlags.Type)) continue;
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    facts[`type ${alias.name}`] = [...new Set(wordsOf(type, checker))];
    if (MADE_BY_CALLERS.includes(alias.name)) {
      const required = type.getProperties().filter((member) => !isOptional(member));
      facts[`${alias.name} demands`] = [
        `{${required
          .map(({ name }) => name)
          .sort()
          .join(',')}}`,
      ];
    }
  }
  return facts;
}
