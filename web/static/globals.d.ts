/** Defined by huffscope.js, which wasm-bindgen writes. */
declare const wasm_bindgen: ((options: { module_or_path: WebAssembly.Module }) => Promise<WebAssembly.Exports>) | undefined;

interface Window {
  /** Called by the program's panic hook. */
  huffscopeCrashed: (reason: string, link: string) => void;
  /** Called for the page that goes into a SCORM package. */
  huffscopeSingleFile: () => Promise<string>;
  /** Called when the program needs its second part. */
  huffscopeSupplyRest: (callback: number, data: number) => void;
}
