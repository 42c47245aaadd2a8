import { Refusal } from '../../../algebra/refusal';
import { pointsOf } from '../../../formats/homework/assignment';
import { digest } from '../../../formats/homework/file';
import { LONGEST_NAME } from '../../../formats/homework/hand-in';
import { fittedState, resumed, stateText, type Copy, type SiteState } from '../../../formats/homework/site-state';
import { readLink } from '../../../formats/link/link';
import { connect, timespan, useSite, type Site } from '../../../state/course-site';
import { currentScreen, show } from '../../../state/screen';
import { keepWorkInMemory } from '../../../state/storage';
import { contentOf, type Content, type Outcome } from './content';

/** A site may send a request for every commit, so typing is saved at most this often. */
const SAVING_MS = 1000;
const RETRY_MS = 15_000;
const LONGEST_RESPONSE = 255;

/** The browser's copy of one student's work. Nobody else who uses this browser is shown it. */
function copyUnder(key: string): { read(): Copy | undefined; write(copy: Copy): boolean } {
  return {
    read() {
      try {
        const { base, whole } = JSON.parse(localStorage.getItem(key) ?? '') as Copy;
        return { base: String(base), whole: String(whole) };
      } catch {
        return undefined;
      }
    },
    write(copy) {
      try {
        localStorage.setItem(key, JSON.stringify(copy));
        return true;
      } catch {
        return false;
      }
    },
  };
}

/** The site's report on each exercise. A site need not have one, so its refusals do not count. */
function listAnswers(site: Site, { exercises }: Content, { verdicts, answers = [] }: Outcome): void {
  answers.forEach((answer, i) => {
    const set = (field: string, value: string | number): boolean => site.set(`cmi.interactions.${i}.${field}`, value);
    const line = answer.replace(/\s+/g, ' ');
    const start = line.slice(0, LONGEST_RESPONSE - 6).replace(/\p{Surrogate}/gu, '');
    set('id', `exercise-${i + 1}`);
    set('type', 'fill-in');
    set('weighting', exercises[i].points);
    set('student_response', line.length > LONGEST_RESPONSE ? `${start} [cut]` : line);
    set('result', verdicts[i] === 'right' ? 'correct' : /^un(marked|checked)/.test(verdicts[i]) ? 'neutral' : 'wrong');
  });
}

/** Takes up the student's work from the site, and from then on saves it there and reports its score. */
function follow(site: Site, content: Content): void {
  const { exercises } = content;
  const student = site.get('cmi.core.student_id');
  const copy = copyUnder(`nearring-explorer/site/1/${digest(location.pathname)}/${content.id}/${student}`);
  let base = site.get('cmi.suspend_data');
  let first: SiteState = { name: '', handed: '', work: {}, absent: {} };
  try {
    first = resumed(base, copy.read(), exercises);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    useSite.setState({ problem: `${error.message} It stays there with its score until you change an answer here.` });
  }
  const given = (site.get('cmi.core.student_name').trim() || student.trim()).slice(0, LONGEST_NAME);
  const { absent } = first;
  keepWorkInMemory();
  const screen = content.restore({ ...first, name: first.name || given }, site.get('cmi.core.lesson_location'));
  show(screen, 'replace');
  useSite.setState({ connected: true, named: given !== '' });

  const numbers = (ids: readonly string[]): number[] =>
    exercises.flatMap(({ id }, i) => (ids.includes(id) ? i + 1 : []));
  const outOf = pointsOf(exercises.filter(({ kind }) => kind !== 'text'));
  const untouched = stateText({ ...content.current(), absent }, exercises);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let marking: { of: string; ending: AbortController; outcome?: Outcome } | undefined;
  let listed: Outcome | undefined;

  function score(outcome: Outcome): { points: number; outOf: number } | undefined {
    if (outcome !== listed) listAnswers(site, content, (listed = outcome));
    // The score that an absent answer earned on the other computer must stand.
    if (outOf === 0 || exercises.some(({ id, kind }) => kind !== 'text' && Object.hasOwn(absent, id))) return undefined;
    return {
      points: pointsOf(exercises.filter(({ kind }, i) => kind !== 'text' && outcome.verdicts[i] === 'right')),
      outOf,
    };
  }

  function save(): void {
    clearTimeout(timer);
    timer = undefined;
    const { place, complete, ...work } = content.current();
    for (const id of Object.keys(absent)) if (work.work[id]?.answer) delete absent[id];
    const state = { ...work, absent };
    const whole = stateText(state, exercises);
    if (useSite.getState().problem && whole === untouched) return useSite.setState({ saving: undefined });
    if (marking?.of !== whole) {
      marking?.ending.abort();
      const run: NonNullable<typeof marking> = (marking = { of: whole, ending: new AbortController() });
      void content.mark(run.ending.signal).then((outcome) => {
        run.outcome = outcome;
        if (outcome && run === marking) save();
      });
    }
    const { text, leftOut } = fittedState(state, exercises);
    const earned = marking.outcome && score(marking.outcome);
    const values = {
      'cmi.suspend_data': text,
      'cmi.core.lesson_location': place.slice(0, LONGEST_RESPONSE),
      'cmi.core.exit': 'suspend',
      'cmi.core.session_time': timespan(performance.now()),
      ...(earned && {
        'cmi.core.score.min': 0,
        'cmi.core.score.max': 100,
        'cmi.core.score.raw': Math.round((10_000 * earned.points) / outOf) / 100,
      }),
      // Some sites take the grade when an attempt is completed, so that waits for the score.
      ...((!complete || marking.outcome) && { 'cmi.core.lesson_status': complete ? 'completed' : 'incomplete' }),
    };
    const taken = Object.entries(values).map(([name, value]) => site.set(name, value));
    const saved = site.commit() && !taken.includes(false);
    if (saved) base = text;
    else timer = setTimeout(save, RETRY_MS);
    useSite.setState({
      saving: saved ? 'done' : 'refused',
      ...(saved && earned && { score: earned }),
      handed: state.handed !== '',
      leftOut: numbers(leftOut),
      absent: numbers(Object.keys(absent)),
      noCopy: !copy.write({ base, whole }),
      problem: undefined,
    });
  }

  let handed = first.handed;
  content.watch(() => {
    if (handed !== (handed = content.current().handed)) return save();
    if (useSite.getState().saving !== 'refused') useSite.setState({ saving: 'waiting' });
    timer ??= setTimeout(save, SAVING_MS);
  });
  // A browser may drop what is sent while a page closes, so nothing waits for that moment alone.
  document.addEventListener('visibilitychange', () => document.hidden && timer && save());
  addEventListener('pagehide', () => {
    save();
    site.finish();
  });
  addEventListener('pageshow', ({ persisted }) => persisted && location.reload());
  save();
}

/** Opens what a package holds. Without a course site around it, it works as the app does. */
export async function launch(link: string): Promise<void> {
  const screen = readLink(link);
  const site = connect();
  if (site) follow(site, await contentOf(screen));
  else if (currentScreen().view === undefined) show(screen, 'replace');
}
