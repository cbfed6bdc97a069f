// Plain syntax only: ncc corrupts a .wasm file that is named in a module with newer operators.
// In the bundle each of these is a path and not a URL.
export const LIBRARY: URL | string = new URL(
  '../../../node_modules/web-tree-sitter/web-tree-sitter.js',
  import.meta.url,
);
export const RUNTIME: URL | string = new URL(
  '../../../node_modules/web-tree-sitter/web-tree-sitter.wasm',
  import.meta.url,
);
export const GRAMMAR: URL | string = new URL(
  '../../../node_modules/tree-sitter-python/tree-sitter-python.wasm',
  import.meta.url,
);
