import { parseHex } from '../../../grid/color.ts';

/** By how much the picture's corners are drawn in, as a share of its half-width. */
const CURVATURE = 0.04;

const VERTEX = `#version 300 es
out vec2 place;
void main() {
  // One triangle that covers the canvas.
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0;
  place = vec2(corner.x, -corner.y);
  gl_Position = vec4(corner, 0.0, 1.0);
}`;

const FRAGMENT = `#version 300 es
precision highp float;
uniform sampler2D picture;
uniform vec2 size;
uniform float fontPixel, glowing;
in vec2 place;
out vec4 result;
void main() {
  vec2 bent = place * (1.0 + ${CURVATURE} * place.yx * place.yx);
  vec2 uv = bent * 0.5 + 0.5;
  vec2 texels = vec2(textureSize(picture, 0));
  // Blending only across the seams between pixels keeps bent text both crisp and even.
  vec2 zoom = max(size / texels, 1.0);
  vec2 seam = floor(uv * texels + 0.5);
  vec3 color = textureLod(picture, (seam + clamp((uv * texels - seam) * zoom, -0.5, 0.5)) / texels, 0.0).rgb;

  vec2 reach = 2.0 * fontPixel / size;
  float level = log2(reach.x * texels.x) + 1.0;
  vec3 glow = textureLod(picture, uv + reach, level).rgb + textureLod(picture, uv - reach, level).rgb
    + textureLod(picture, uv + vec2(reach.x, -reach.y), level).rgb
    + textureLod(picture, uv - vec2(reach.x, -reach.y), level).rgb;

  // Lines a whole number of device pixels apart cannot beat against the display's own.
  float period = max(3.0, round(fontPixel));
  // On a light background the lines run through every gap, so they are fainter there.
  color *= 0.94 + mix(0.07, 0.16, glowing) * cos(6.2832 * (gl_FragCoord.y - 0.5) / period);
  // The glow eases off amid bright cells, where it would fill in dark letters.
  float room = 1.0 - 0.25 * max(glow.r, max(glow.g, glow.b));
  color += glowing * (0.14 * glow * room * room * (1.0 - color) + 0.025);
  vec2 rim = 1.0 - bent * bent;
  color *= 0.78 + 0.22 * pow(max(rim.x * rim.y, 0.0), 0.3);
  vec2 inside = clamp((1.0 - abs(bent)) * size * 0.5 + 0.5, 0.0, 1.0);
  result = vec4(min(color, 1.0), 1.0) * inside.x * inside.y;
}`;

/** The point of the flat picture that shows at a point of the curved one, both from 0 to 1. As in the shader. */
export function straighten({ x, y }: { x: number; y: number }): { x: number; y: number } {
  const bend = (along: number, other: number): number =>
    0.5 + (along - 0.5) * (1 + CURVATURE * (2 * other - 1) ** 2);
  return { x: bend(x, y), y: bend(y, x) };
}

/** A canvas that shows a painter's canvas as a picture tube would. Nothing in it moves, so a still screen stays free. */
export class Crt {
  private program: WebGLProgram | undefined;

  private constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly gl: WebGL2RenderingContext,
  ) {
    canvas.style.cssText =
      'position:absolute;left:0;top:0;width:100%;height:100%;max-width:none;pointer-events:none';
    canvas.ariaHidden = 'true';
    canvas.dataset.effect = 'crt';
    canvas.addEventListener('webglcontextlost', (event) => {
      // Without this the browser would not give the context back.
      event.preventDefault();
      this.program = undefined;
    });
  }

  /** Absent where there is no WebGL. */
  static create(): Crt | undefined {
    const canvas = document.createElement('canvas');
    const gl = canvas.getContext('webgl2', { antialias: false, depth: false });
    return gl ? new Crt(canvas, gl) : undefined;
  }

  get isLost(): boolean {
    return this.gl.isContextLost();
  }

  /** Draws a canvas that was painted in this task. `fontPixel` is the device pixels to a pixel of the font. */
  draw(
    source: HTMLCanvasElement,
    width: number,
    height: number,
    fontPixel: number,
    background: string,
  ): void {
    const { gl, canvas } = this;
    this.program ??= this.prepare();
    const { program } = this;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, source);
    gl.generateMipmap(gl.TEXTURE_2D);
    gl.uniform2f(gl.getUniformLocation(program, 'size'), width, height);
    gl.uniform1f(gl.getUniformLocation(program, 'fontPixel'), fontPixel);
    // A light background's glow would wash out its text. Green stands for the brightness.
    gl.uniform1f(gl.getUniformLocation(program, 'glowing'), 1 - ((parseHex(background) >> 8) & 0xff) / 255);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  }

  dispose(): void {
    this.canvas.remove();
    this.gl.getExtension('WEBGL_lose_context')?.loseContext();
  }

  private prepare(): WebGLProgram {
    const { gl } = this;
    const program = gl.createProgram();
    for (const [type, text] of [
      [gl.VERTEX_SHADER, VERTEX],
      [gl.FRAGMENT_SHADER, FRAGMENT],
    ] as const) {
      const shader = gl.createShader(type) as WebGLShader;
      gl.shaderSource(shader, text);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    gl.useProgram(program);
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
    return program;
  }
}
