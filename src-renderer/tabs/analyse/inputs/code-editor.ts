import {
  autocompletion,
  closeBrackets,
  acceptCompletion,
  type Completion,
  type CompletionSource,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { SQLite } from '@codemirror/lang-sql';
import { bracketMatching, HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorState, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, keymap, placeholder, type DecorationSet } from '@codemirror/view';
import { tags } from '@lezer/highlight';

export interface EditorOptions {
  language: 'sql' | 'formula';
  label: string;
  hint: string;
  text: string;
  completions(): Completion[];
  onchange(text: string): void;
  /** Ctrl-Enter or, in a formula, Enter. */
  onsubmit(): void;
}

export interface Editor {
  setText(text: string): void;
  /** Puts text at the cursor, and leaves the cursor `back` characters before its end. */
  insert(text: string, back?: number): void;
  underline(span?: { from: number; to: number }): void;
  destroy(): void;
}

const theme = EditorView.theme({
  '&': { height: '100%', color: 'var(--text)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: 'var(--text-body) / 1.6 var(--font-mono)', scrollbarWidth: 'thin' },
  '.cm-content': { padding: 'var(--space-2) 2px', caretColor: 'var(--text) !important' },
  '.cm-placeholder': { color: 'var(--text-muted)' },
  '.cm-fault': {
    background: 'var(--risk-soft)',
    textDecoration: 'underline wavy var(--risk)',
    textUnderlineOffset: '3px',
  },
  '.cm-tooltip': {
    overflow: 'hidden',
    border: '1px solid var(--border)',
    borderRadius: 'var(--radius)',
    background: 'var(--surface-raised)',
    boxShadow: 'var(--shadow)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { font: 'var(--text-small) / 1.6 var(--font-mono)', maxHeight: '16em' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: 'var(--space-1) var(--space-2)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
    background: 'var(--accent-soft)',
    color: 'var(--accent)',
  },
  '.cm-completionDetail': {
    marginLeft: 'var(--space-3)',
    color: 'var(--text-muted)',
    font: 'var(--text-small) var(--font)',
  },
});

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--accent)' },
  { tag: [tags.string, tags.number], color: 'var(--warning)' },
  { tag: tags.comment, color: 'var(--text-muted)' },
]);

const setFault = StateEffect.define<DecorationSet>();
const fault = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, change) => change.effects.find((effect) => effect.is(setFault))?.value ?? marks.map(change.changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** Left to itself, Chromium gives text typed over a selection that selection's colour, as a forbidden inline style. */
const plainOvertyping = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (inputType !== 'insertText' || data === null || view.state.selection.main.empty) return false;
    view.dispatch(view.state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
    return true;
  },
});

/** Completes a word in any script, or a name from its opening mark on, but nothing inside a text. */
function completeFrom({ language, completions }: EditorOptions): CompletionSource {
  const [word, openText] =
    language === 'sql'
      ? [/(?:"[^"]*|[\p{L}_][\p{L}\p{N}_]*)$/u, /^[^']*(?:'[^']*'[^']*)*'[^']*$/]
      : [/(?:\[[^\]]*|[\p{L}_][\p{L}\p{N}_]*)$/u, /^[^"]*(?:"[^"]*"[^"]*)*"[^"]*$/];
  return ({ state, pos, explicit }) => {
    const before = state.sliceDoc(state.doc.lineAt(pos).from, pos);
    const isClosed = language === 'sql' && before.split('"').length % 2 === 1;
    const typed = word.exec(isClosed ? before.slice(before.lastIndexOf('"') + 1) : before)?.[0] ?? '';
    if (openText.test(before) || (!typed && !explicit)) return null;
    const options = completions();
    // A word that is already whole needs no list, which would only take the next Enter for itself.
    const isWhole = options.some(({ label }) => label.toLowerCase() === typed.toLowerCase());
    return isWhole && !explicit ? null : { from: pos - typed.length, options };
  };
}

/** It lives in a shadow root, where CodeMirror's styles need no style element, which the window's policy forbids. */
export function createEditor(host: HTMLElement, options: EditorOptions): Editor {
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
  const isSql = options.language === 'sql';
  const submit = (): boolean => (options.onsubmit(), true);
  const view = new EditorView({
    root,
    parent: root,
    doc: options.text,
    extensions: [
      isSql ? SQLite.language : [],
      theme,
      fault,
      plainOvertyping,
      history(),
      bracketMatching(),
      closeBrackets(),
      EditorState.languageData.of(() => [{ closeBrackets: { brackets: ['('] } }]),
      syntaxHighlighting(colours),
      placeholder(options.hint),
      autocompletion({ override: [completeFrom(options)], icons: false }),
      keymap.of([
        { key: 'Tab', run: acceptCompletion },
        { key: 'Mod-Enter', run: submit },
        ...(isSql ? [] : [{ key: 'Enter', run: submit }]),
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': options.label, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && options.onchange(state.doc.toString())),
    ],
  });

  return {
    setText(text) {
      if (text !== view.state.doc.toString())
        view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
    },
    insert(text, back = 0) {
      const { from, to } = view.state.selection.main;
      view.dispatch({ changes: { from, to, insert: text }, selection: { anchor: from + text.length - back } });
      view.focus();
    },
    underline(span) {
      const to = Math.min(span?.to ?? 0, view.state.doc.length);
      const from = Math.min(span?.from ?? 0, to - 1);
      const marks = from < 0 ? [] : [Decoration.mark({ class: 'cm-fault' }).range(from, to)];
      view.dispatch({ effects: setFault.of(Decoration.set(marks)) });
    },
    destroy: () => view.destroy(),
  };
}
