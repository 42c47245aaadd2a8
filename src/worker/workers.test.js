import { expose } from 'comlink';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

/** A worker behind a real message channel, whose questions the test answers by hand. */
class ScriptedWorker extends EventTarget {
  static all = [];
  static starts = true;
  asked = [];
  terminated = false;

  constructor() {
    super();
    const { port1: outside, port2: inside } = new MessageChannel();
    this.postMessage = (...message) => outside.postMessage(...message);
    this.terminate = () => ((this.terminated = true), outside.close());
    outside.onmessage = ({ data }) => this.dispatchEvent(new MessageEvent('message', { data }));
    const answer = (request, report) => new Promise((reply) => this.asked.push({ request, report, reply }));
    if (ScriptedWorker.starts) expose({ ready() {}, answer }, inside);
    else setTimeout(() => this.die());
    ScriptedWorker.all.push(this);
  }

  die() {
    this.dispatchEvent(new Event('error'));
  }
}

const request = (question) => ({ expression: 'S3', question, convention: 'right' });
const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 2 });

/** Waits until a worker has been asked this question for the nth time. */
const received = (question, nth = 1) =>
  eventually(() => {
    const calls = ScriptedWorker.all.flatMap((worker) => worker.asked.map((call) => ({ ...call, worker })));
    const call = calls.filter((call) => call.request.question === question)[nth - 1];
    expect(call).toBeDefined();
    return call;
  });

let pool, Inquiry;

beforeEach(async () => {
  Object.assign(ScriptedWorker, { all: [], starts: true });
  vi.stubGlobal('Worker', ScriptedWorker);
  vi.stubGlobal('navigator', { hardwareConcurrency: 2 });
  vi.resetModules();
  pool = await import('./pool');
  ({ Inquiry } = await import('./inquiry'));
});

afterEach(() => {
  for (const worker of ScriptedWorker.all) worker.terminate();
  vi.unstubAllGlobals();
});

describe('the pool', () => {
  function run(question, more) {
    const [control, report] = [new AbortController(), vi.fn()];
    const result = pool.run({ request: request(question), background: false, signal: control.signal, report, ...more });
    return { outcome: result.catch((cause) => ({ cause })), report, stop: () => control.abort('stopped') };
  }

  test('drops a late answer and its progress, and the next question gets its own', async () => {
    const first = run('order');
    const late = await received('order');
    first.stop();
    void late.report({ progress: { doing: 'Counting' } });
    late.reply({ value: 6 });
    const second = run('id');
    (await received('id')).reply({ value: [6, 1] });
    expect(await first.outcome).toEqual({ cause: 'stopped' });
    expect(await second.outcome).toEqual({ value: [6, 1] });
    expect(first.report).not.toHaveBeenCalled();
    expect(second.report).not.toHaveBeenCalled();
  });

  test('ends the worker of a stopped question that does not finish', async () => {
    const { outcome, stop } = run('subgroups');
    const { worker } = await received('subgroups');
    stop();
    expect(await outcome).toEqual({ cause: 'stopped' });
    await eventually(() => expect(worker.terminated).toBe(true));
  });

  test('never starts a question that was stopped while it waited', async () => {
    run('subgroups').stop();
    run('order');
    const { worker } = await received('order');
    expect(worker.asked.map((call) => call.request.question)).toEqual(['order']);
  });

  test('fails the question of a dead worker, and asks the next of a new one', async () => {
    const first = run('order');
    const { worker: dead } = await received('order');
    dead.die();
    expect((await first.outcome).cause.message).toMatch(/broke off/);
    const second = run('id');
    const { worker, reply } = await received('id');
    reply({ value: [6, 1] });
    expect(await second.outcome).toEqual({ value: [6, 1] });
    expect([dead.terminated, worker === dead]).toEqual([true, false]);
  });

  test('fails every waiting question once when no worker can start', async () => {
    ScriptedWorker.starts = false;
    for (const { outcome } of [run('order'), run('id')])
      expect((await outcome).cause.message).toMatch(/could not start/);
    expect(ScriptedWorker.all).toHaveLength(1);
  });

  test('lets a quick question pass the background ones', async () => {
    for (const question of ['a', 'b', 'c']) run(question, { background: true });
    await received('b');
    run('order');
    await received('order');
    const asked = ScriptedWorker.all.flatMap((worker) => worker.asked.map((call) => call.request.question));
    expect(asked.sort()).toEqual(['a', 'b', 'order']);
  });
});

describe('an inquiry', () => {
  function watched(question) {
    const inquiry = Inquiry.of(request(question));
    return { inquiry, unwatch: inquiry.watch(() => {}) };
  }
  const reaches = (inquiry, state) => eventually(() => expect(inquiry.reply).toMatchObject(state));

  test('is asked once for all who watch it', async () => {
    const [{ inquiry }, other] = [watched('order'), watched('order')];
    const { worker, reply } = await received('order');
    reply({ value: 6 });
    await reaches(inquiry, { busy: false, answer: { value: 6 } });
    expect(other.inquiry).toBe(inquiry);
    expect(worker.asked).toHaveLength(1);
  });

  test('keeps what was known at a stop, and takes no late answer in place of its second try', async () => {
    const { inquiry } = watched('size');
    const first = await received('size');
    void first.report({ interim: { value: '100' } });
    await reaches(inquiry, { busy: true, interim: { value: '100' } });
    inquiry.reply.stop();
    expect(inquiry.reply).toMatchObject({ busy: false, stopped: true, interim: { value: '100' } });

    inquiry.reply.retry();
    first.reply({ value: 'late' });
    const second = await received('size', 2);
    expect(inquiry.reply.answer).toBeUndefined();
    second.reply({ value: '3072' });
    await reaches(inquiry, { busy: false, answer: { value: '3072' }, interim: undefined });
    expect(inquiry.reply.stopped).toBeUndefined();
  });

  test('stops when nobody watches, and starts afresh for the next watcher', async () => {
    const { inquiry, unwatch } = watched('subgroups');
    const { worker } = await received('subgroups');
    unwatch();
    await eventually(() => expect(worker.terminated).toBe(true));
    watched('subgroups');
    (await received('subgroups', 2)).reply({ value: [[0]] });
    await reaches(inquiry, { answer: { value: [[0]] } });
  });

  test('tells a dead worker from a refusal, and can be tried again', async () => {
    const { inquiry } = watched('order');
    (await received('order')).worker.die();
    await reaches(inquiry, { busy: false, failure: expect.stringMatching(/broke off/) });
    expect(inquiry.reply.refused).toBeUndefined();

    inquiry.reply.retry();
    (await received('order', 2)).reply({ error: 'No.' });
    await reaches(inquiry, { busy: false, refused: { error: 'No.' } });
    expect(inquiry.reply.failure).toBeUndefined();
  });
});
