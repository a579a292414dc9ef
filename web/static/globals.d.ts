interface Window {
  /** Set by the bindings, which wasm-bindgen writes. */
  huffscopeProgram?: {
    init: (options: { module_or_path: WebAssembly.Module }) => Promise<WebAssembly.Exports>;
    draw: () => Promise<void>;
    registry: () => string;
  };
}
