// Run by ScriptChecker, after Prettier and TypeScript. `library(name)` reads one of TypeScript's declaration files.

function format(path, text) {
  const style = {printWidth: 120, singleQuote: true, bracketSpacing: false, arrowParens: 'avoid', objectWrap: 'collapse'};
  return prettier.format(text, {...style, filepath: path, plugins: Object.values(prettierPlugins)});
}

const RULES = {
  checkJs: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ES2022,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
  types: [],
  skipLibCheck: true,
  noUnusedLocals: true,
  noFallthroughCasesInSwitch: true,
  allowUnreachableCode: false,
};
const parsedLibraries = new Map();

function lint(json) {
  const texts = {...JSON.parse(json), '/globals.d.ts': 'declare const uPlot: any;'};
  const parse = (path, text) => ts.createSourceFile(path, text, RULES.target, true);
  const host = {
    getSourceFile(path) {
      if (path in texts) return parse(path, texts[path]);
      if (!parsedLibraries.has(path)) parsedLibraries.set(path, parse(path, library(path.slice('/lib/'.length))));
      return parsedLibraries.get(path);
    },
    getDefaultLibFileName: () => '/lib/lib.d.ts',
    getCurrentDirectory: () => '/',
    getCanonicalFileName: path => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
    fileExists: path => path in texts,
    readFile: path => texts[path],
  };
  const program = ts.createProgram(Object.keys(texts), {...RULES, allowJs: true}, host);
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host);
}
