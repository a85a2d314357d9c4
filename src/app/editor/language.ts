// Teaches Monaco the analysis language: its colours, its brackets and its completions.
import { complete } from '../../language/hints/completion';
import { highlightLine, NO_BLOCK, type Block } from '../../language/hints/highlight';
import { useStore } from '../store';
import { LANGUAGE, rangeOf } from './model';
import { languages } from './monaco';

class LineState implements languages.IState {
  constructor(readonly block: Block) {}

  clone(): LineState {
    return this;
  }

  equals({ block }: LineState): boolean {
    return block.statement === this.block.statement && block.variety === this.block.variety;
  }
}

const colours: languages.TokensProvider = {
  getInitialState: () => new LineState(NO_BLOCK),
  tokenize(line, state: LineState) {
    const { tokens, block } = highlightLine(line, state.block);
    return {
      tokens: tokens.map(({ from, colour }) => ({ startIndex: from, scopes: colour })),
      endState: new LineState(block),
    };
  },
};

// Brackets are often marks, or edges in a score, so none is closed for the user.
const configuration: languages.LanguageConfiguration = {
  comments: { lineComment: '//' },
  brackets: [['(', ')']],
  colorizedBracketPairs: [],
  autoClosingPairs: [],
  wordPattern: /[^\s()[\]{}<>|&~*+?:/_,#!$"“”=]+/g,
  onEnterRules: [
    {
      beforeText: /^(gen|grammar|notes|features|morphemes)\b/,
      action: { indentAction: languages.IndentAction.Indent },
    },
    { beforeText: /^\s+$/, action: { indentAction: languages.IndentAction.Outdent } },
  ],
};

const completions: languages.CompletionItemProvider = {
  triggerCharacters: ['\\'],
  provideCompletionItems(model, position) {
    const { described, sound } = useStore.getState();
    // A half-typed line can hide names that the last sound text had.
    const known = [sound, described].flatMap((read) => read?.summary.definitions ?? []);
    const definitions = [...new Map(known.map((name) => [`${name.kind} ${name.name}`, name])).values()];
    const offset = model.getOffsetAt(position);
    const { typed, suggestions } = complete(model.getValue(), offset, definitions);
    return {
      // The list comes filtered and in order, so Monaco must ask again at each key.
      incomplete: true,
      suggestions: suggestions.map((suggestion, index) => ({
        label: { label: suggestion.label, description: suggestion.note },
        kind: languages.CompletionItemKind.Text,
        documentation: suggestion.help,
        insertText: suggestion.insert,
        filterText: typed,
        sortText: String(index).padStart(5, '0'),
        range: rangeOf(model, { from: offset - typed.length, to: offset }),
      })),
    };
  },
};

export function registerLanguage(): void {
  languages.register({ id: LANGUAGE });
  languages.setTokensProvider(LANGUAGE, colours);
  languages.setLanguageConfiguration(LANGUAGE, configuration);
  languages.registerCompletionItemProvider(LANGUAGE, completions);
}
