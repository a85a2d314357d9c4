import { MonospaceLineBreaksComputerFactory } from 'monaco-editor/editor/common/viewModel/monospaceLineBreaksComputer';
import { withPhrasesGlued } from './phrases';

/** Of a line's width. A longer phrase would leave too much of the line before it empty. */
const LONGEST_PHRASE = 0.7;

/** Monaco has no option for wrapping by phrases, so its line breaker is shown each line with the phrases glued. */
export function wrapBetweenPhrases(): void {
  const factory = MonospaceLineBreaksComputerFactory.prototype;
  const create = factory.createLineBreaksComputer;
  factory.createLineBreaksComputer = function (lines, font, tabSize, columns, ...rest) {
    const glued: typeof lines = {
      getLineInjectedText: (line) => lines.getLineInjectedText(line),
      getLineContent(line) {
        const text = lines.getLineContent(line);
        return columns > 0 ? withPhrasesGlued(text, columns * LONGEST_PHRASE) : text;
      },
    };
    return create.call(this, glued, font, tabSize, columns, ...rest);
  };
}
