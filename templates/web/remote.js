// A desk that has the server mark and keep each answer. No key ever comes to it.

const PATIENCE = 20000; // milliseconds

function remoteDesk() {
  return {
    scoreCaption: "Score",
    open: (index) => ({ view: PAGE.views[index] }),

    async check(index, place, answer) {
      const part = all(`#problem-${index + 1} form`)[place].dataset.part;
      const body = new URLSearchParams({
        problem: index + 1,
        part,
        answer,
        numbers: PAGE.views[index].numbers,
      });
      try {
        const reply = await fetch(location.pathname, {
          method: "POST",
          body,
          signal: AbortSignal.timeout?.(PATIENCE),
        });
        return await reply.json();
      } catch {
        return {
          refusal: "The server did not reply. Check again in a moment: repeating an answer costs no attempt.",
        };
      }
    },
  };
}
