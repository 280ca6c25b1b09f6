import type { Page } from 'playwright-core';

/** Has WebGL report this renderer's name, so that the choice of painter can be tested on any machine. */
export async function pretendGpu(page: Page, name: string): Promise<void> {
  await page.addInitScript((reported) => {
    const UNMASKED_RENDERER = 0x9246;
    const { getParameter } = WebGL2RenderingContext.prototype;
    const { getContext } = HTMLCanvasElement.prototype;
    WebGL2RenderingContext.prototype.getParameter = function (parameter: number): unknown {
      return parameter === UNMASKED_RENDERER ? reported : getParameter.call(this, parameter);
    };
    HTMLCanvasElement.prototype.getContext = function (
      this: HTMLCanvasElement,
      kind: string,
      options: object,
    ) {
      return Reflect.apply(getContext, this, [kind, { ...options, failIfMajorPerformanceCaveat: false }]);
    } as typeof getContext;
  }, name);
}
