// What a test waits for, so that none depends on the speed of the machine that runs it.

/** Resolves when a frame that began after the call has been drawn, also with the clock stopped. */
export const framesPass = (page) =>
  page.evaluate(async () => {
    // An observer's first report follows a real frame. Playwright's clock fakes the other signs of one.
    const frame = () =>
      new Promise((drawn) => {
        const observer = new IntersectionObserver(() => drawn(observer.disconnect()));
        observer.observe(document.documentElement);
      });
    await frame();
    await frame();
  });

/** Longer than a test may take, so the page's clock cannot pass it on its own. */
const hour = 3_600_000;

/**
 * Lets the page finish what it has put off, and stops its clock: then only `page.clock.runFor` moves an
 * animation or a run. Install the clock before the page opens, or the page's earlier timers stay real.
 */
export async function stopClock(page) {
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + hour);
  await page.clock.runFor(1000);
  await framesPass(page);
}

/**
 * Gives the way to wait until each module that the page has asked for has run, or has failed. The page
 * loads its features late, and until then a key, a click or a drop that is meant for one is lost.
 */
export function watchModules(page) {
  const asked = new Set();
  page.on("request", (request) => {
    if (request.isNavigationRequest()) asked.clear();
    else if (/\/assets\/.*\.js$/.test(request.url())) asked.add(request.url());
  });
  return () =>
    page.evaluate(
      async (urls) => void (await Promise.allSettled(urls.map((url) => import(url)))),
      [...asked],
    );
}
