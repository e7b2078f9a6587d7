// Keeps the form's values live, one request at a time.

const BETWEEN_POLLS = 3000;
const AFTER_TYPING = 400;
/** Polling would otherwise keep a forgotten form's login alive, and its PLC busy. */
const IDLE_LIMIT = 5 * 60_000;

/** `poll` gets a function that tells whether the form is still as it was when the poll began. */
export function polling(poll, onPause) {
  let timer;
  let edits = 0;
  let lastEdit = Date.now();
  let busy = false;
  let stopped = false;

  async function run() {
    if (busy || stopped) return;
    if (Date.now() - lastEdit > IDLE_LIMIT) return onPause();
    busy = true;
    const began = edits;
    if (!document.hidden) await poll(() => began === edits && !stopped);
    busy = false;
    clearTimeout(timer);
    timer = setTimeout(run, began === edits ? BETWEEN_POLLS : AFTER_TYPING);
  }

  return {
    soon() {
      edits++;
      lastEdit = Date.now();
      clearTimeout(timer);
      timer = setTimeout(run, AFTER_TYPING);
    },
    stop() {
      stopped = true;
    },
  };
}
