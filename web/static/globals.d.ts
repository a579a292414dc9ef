/** Defined by huffscope.js, which wasm-bindgen writes. */
declare const wasm_bindgen: ((options: { module_or_path: WebAssembly.Module }) => Promise<unknown>) | undefined;

interface Window {
  /** Called by the program's panic hook. */
  huffscopeCrashed: (reason: string, link: string) => void;
}
