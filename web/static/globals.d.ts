interface Window {
  /** Set by the bindings, which wasm-bindgen writes. */
  huffscopeProgram?: {
    init: (options: { module_or_path: WebAssembly.Module }) => Promise<WebAssembly.Exports>;
    draw: () => Promise<void>;
    registry: () => string;
    workbook: {
      init: (options: { module_or_path: WebAssembly.Module }) => Promise<WebAssembly.Exports>;
      sheets: (file: Uint8Array) => string[] | undefined;
    };
  };
}
