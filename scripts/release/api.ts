import { join } from 'node:path'
import ts from 'typescript-5.4'
import { entries, packageIn } from './apps.js'

export interface Export {
  readonly name: string
  readonly isValue: boolean
  readonly isType: boolean
  readonly isFunction: boolean
  readonly isDocumented: boolean
}

/** The exports of each entry, as the installed declarations have them. */
export function readApi(app: string): Map<string, Export[]> {
  const declarations = new Map(
    Array.from(entries, ([entry, file]) => [entry, join(packageIn(app), file.replace(/\.js$/, '.d.ts'))]),
  )
  const program = ts.createProgram([...declarations.values()], {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
  })
  const checker = program.getTypeChecker()

  const describe = (exported: ts.Symbol): Export => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
    const isTypeOnly = !!exported.declarations?.some(ts.isTypeOnlyExportDeclaration)
    const isValue = !isTypeOnly && !!(symbol.flags & ts.SymbolFlags.Value)
    return {
      name: exported.name,
      isValue,
      isType: !!(symbol.flags & ts.SymbolFlags.Type),
      isFunction: isValue && checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0,
      isDocumented: symbol.getDocumentationComment(checker).length > 0,
    }
  }

  return new Map(
    Array.from(declarations, ([entry, file]) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!
      const exports = checker.getExportsOfModule(module).map(describe)
      return [entry, exports.sort((a, b) => a.name.localeCompare(b.name, 'en'))]
    }),
  )
}
