// Keeps the results in step with the text: its summary first, then the selected input, then the others.
import { useStore, type Described } from '../store';
import { beginActivity, NOTICEABLE_MS } from '../store/activities';
import { isTyping, PAUSE_MS, typingPause } from '../store/typing';
import { quickEngine } from '../worker/engines';
import { Pace } from '../worker/pace';
import { changedWinners, followInput, standIns, withinInputs, type Evaluated } from './comparing';
import { Expectation, type Refreshing, type RefreshQuestion } from './refreshing';
import { markUnfinished } from './unfinished';

const { getState, setState } = useStore;
const PUBLISH_EVERY_MS = 400;
const UNFINISHED_AFTER_MS = 1000;
const LONGEST_READ_AT_EACH_KEY = 50_000;

/** The verdicts that are truly about the sound text, and those from before the last change of ranking. */
let evaluated: Evaluated | null = null;
let beforeRanking: Evaluated | null = null;
/** The selection as it was when the text was last described. */
let describedSelection = -1;
let running: Run | null = null;

const paces = { tableau: new Pace(), verdicts: new Pace() };
const expectation = new Expectation(quickEngine);

function questionOf(text: string, input: number, withSummary: boolean): RefreshQuestion {
  const { seconds, hiding } = getState();
  return { source: { text, seconds }, args: { input, alphabetical: hiding !== null, withSummary } };
}

/** Starts on a text that is likely to come next, unless the engine is still busy with this one. */
export function expectText(text: string | null) {
  const { paused, selectedInput } = getState();
  const isIdle = !paused && running?.hasEnded();
  expectation.set(text !== null && isIdle ? questionOf(text, selectedInput, true) : null);
}

class Run {
  private readonly controller = new AbortController();
  private readonly options = { signal: this.controller.signal };
  private readonly activity = beginActivity('Reading the text', () => setState({ paused: 'stopped' }));
  private readonly readsAtPause = getState().text.length > LONGEST_READ_AT_EACH_KEY && isTyping();
  private readonly timers = [
    setTimeout(() => this.admitDelay(), NOTICEABLE_MS + (this.readsAtPause ? PAUSE_MS : 0)),
  ];
  private tableauIsFresh = false;
  private late = false;
  private publishedAt = performance.now();

  async perform() {
    const ahead = getState().described?.text === getState().text ? undefined : await this.describe();
    // Until now the wait may have been for the network, which is no fault of the analysis.
    this.timers.push(setTimeout(() => markUnfinished(true), UNFINISHED_AFTER_MS));
    const { described, text, selectedInput, selectInput } = getState();
    if (evaluated && described?.text === text) {
      const input = withinInputs(selectedInput, evaluated.summary);
      // Selecting starts a new run in this one's place.
      if (input !== selectedInput) return selectInput(input);
      const isUseful = ahead?.input === input && evaluated.text === text;
      if (!isUseful) ahead?.drop();
      await this.evaluate(evaluated, input, isUseful ? ahead : undefined);
    }
    setState({ overdue: !this.tableauIsFresh && evaluated !== null });
    markUnfinished(false);
    this.end();
  }

  /** An ended run is left waiting for an answer that never comes. */
  end() {
    this.controller.abort();
    this.activity.end();
    this.timers.forEach(clearTimeout);
  }

  hasEnded(): boolean {
    return this.controller.signal.aborted;
  }

  private refresh(text: string, input: number, withSummary = false): Refreshing {
    const refreshing = expectation.take(questionOf(text, input, withSummary));
    this.controller.signal.addEventListener('abort', refreshing.drop);
    if (this.controller.signal.aborted) refreshing.drop();
    return refreshing;
  }

  /** Unless that must wait, the engine goes straight on to the selected input, which most edits leave where it was. */
  private async describe(): Promise<Refreshing | undefined> {
    const { text, selectedInput, seconds } = getState();
    if (this.readsAtPause) await typingPause();
    const refreshing = paces.tableau.mustWait() ? undefined : this.refresh(text, selectedInput, true);
    const outcome = await (refreshing?.summary ??
      quickEngine.ask('describe', { text, seconds }, {}, this.options));
    if (outcome.ok) adopt({ text, summary: outcome.value });
    else {
      setState({ tableau: outcome, verdicts: [] });
      this.tableauIsFresh = true;
    }
    return refreshing;
  }

  private async evaluate(current: Evaluated, input: number, ahead?: Refreshing) {
    const { signal } = this.controller;
    describedSelection = input;
    if (current.summary.inputs.length) {
      const tableau = await paces.tableau.run(() => this.tableau(current, input, ahead), signal);
      setState({ tableau, tableauText: current.text, overdue: false });
    } else setState({ tableau: null, tableauText: current.text });
    this.tableauIsFresh = true;
    if (current.verdicts.includes(undefined)) await paces.verdicts.run(() => this.verdicts(current), signal);
    this.publish();
  }

  private async verdicts(current: Evaluated) {
    for (const index of current.summary.inputs.keys()) {
      if (current.verdicts[index]) continue;
      this.reportOn(current, index);
      const source = { text: current.text, seconds: getState().seconds };
      current.verdicts[index] = await quickEngine.ask('verdict', source, { input: index }, this.options);
      if (performance.now() - this.publishedAt > PUBLISH_EVERY_MS) this.publish();
    }
  }

  private async tableau(current: Evaluated, input: number, ahead?: Refreshing) {
    const known = current.verdicts[input];
    if (known?.ok === false) return known;
    this.reportOn(current, input);
    const refreshing = ahead ?? this.refresh(current.text, input);
    current.verdicts[input] ??= await refreshing.verdict;
    return refreshing.tableau;
  }

  private reportOn({ summary, verdicts }: Evaluated, input: number) {
    const { length } = summary.inputs;
    const fraction = length > 1 ? verdicts.filter(Boolean).length / length : undefined;
    this.activity.report({ message: `Evaluating ${summary.inputs[input].heading}`, fraction });
  }

  /** Old results may stand in for a moment, but not for so long that they could be taken for new. */
  private admitDelay() {
    this.late = true;
    setState({ overdue: !this.tableauIsFresh });
    this.publish();
  }

  private publish() {
    this.publishedAt = performance.now();
    if (!evaluated) return;
    const shown = this.late ? [] : getState().verdicts;
    setState({
      verdicts: evaluated.verdicts.map((verdict, index) => verdict ?? shown[index]),
      formerWinners: changedWinners(beforeRanking, evaluated),
    });
  }
}

function adopt(described: Described) {
  const { summary } = described;
  if (!summary.sound) return setState({ described });
  const { sound, verdicts, selectedInput } = getState();
  const reranked = JSON.stringify(sound?.summary.ranking) !== JSON.stringify(summary.ranking);
  beforeRanking = reranked ? evaluated : null;
  evaluated = { ...described, verdicts: summary.inputs.map(() => undefined) };
  const followed =
    sound && selectedInput === describedSelection
      ? followInput(sound.summary, summary, selectedInput)
      : selectedInput;
  setState({
    described,
    sound: described,
    verdicts: sound ? standIns({ ...sound, verdicts }, summary) : [],
    selectedInput: withinInputs(followed, summary),
  });
}

function restart() {
  running?.end();
  running = getState().paused ? null : new Run();
  void running?.perform();
}

/** Takes up a paused analysis, and asks again whatever had no answer. */
export function evaluateAgain() {
  if (evaluated)
    evaluated.verdicts = evaluated.verdicts.map((verdict) => (verdict?.ok ? verdict : undefined));
  if (getState().paused) setState({ paused: null });
  else restart();
}

export function startEvaluating() {
  quickEngine.start();
  useStore.subscribe((state, before) => {
    const changed = (key: keyof typeof state) => state[key] !== before[key];
    if (changed('analysisId')) evaluated = beforeRanking = null;
    const movedOn = changed('text') || (changed('selectedInput') && !changed('sound'));
    if (movedOn && state.paused === 'stopped') setState({ paused: null });
    else if (changed('seconds') && !state.paused) evaluateAgain();
    else if (movedOn || changed('analysisId') || changed('paused') || changed('hiding')) restart();
  });
}
