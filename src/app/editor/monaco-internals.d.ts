// The parts of Monaco that have no public API, and so no types. Its version is pinned.
declare module 'monaco-editor/editor/standalone/browser/standaloneServices' {
  export const StandaloneServices: { get<T>(id: { type: T }): T };
}

declare module 'monaco-editor/platform/configuration/common/configuration' {
  export const IConfigurationService: { type: { updateValue(key: string, value: unknown): Promise<void> } };
}

declare module 'monaco-editor/editor/common/viewModel/monospaceLineBreaksComputer' {
  interface Lines {
    getLineContent(line: number): string;
    getLineInjectedText(line: number): unknown;
  }
  export class MonospaceLineBreaksComputerFactory {
    createLineBreaksComputer: (
      lines: Lines,
      font: unknown,
      tabSize: number,
      columns: number,
      ...rest: unknown[]
    ) => unknown;
  }
}
