// Runs generated GLSL in WebGL 2, beside Java. BLADESMITH is the launcher, JAR its jar and CHROMIUM the browser.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { launch } from "./launch.js";

const { BLADESMITH, JAR, JAVA_HOME } = process.env;
const INPUTS = 12;
const OUTPUTS = 16;

const MAIN = `
layout(location = 0) in vec4 a;
layout(location = 1) in vec4 b;
layout(location = 2) in vec4 c;
out vec4 r0, r1, r2, r3;
void main() {
  pga3_Line twist = pga3_Line(a.x, a.y, a.z, a.w, b.x, b.y);
  pga3_Point hook = pga3_Point(b.z, b.w, c.x);
  float g[12];
  float size = ShadedPga3_springGradient(twist, hook, pga3_Point(c.y, c.z, c.w), g);
  pga3_Motor motor = pga3_Line_exp(twist);
  motor = pga3_Line_exp(pga3_Motor_log(pga3_Motor_mul_Motor(motor, pga3_Motor_sqrt(motor))));
  pga3_Point moved = pga3_Motor_apply_Point(motor, hook);
  r0 = vec4(size, moved.x, moved.y, moved.z);
  r1 = vec4(g[0], g[1], g[2], g[3]);
  r2 = vec4(g[4], g[5], g[6], g[7]);
  r3 = vec4(g[8], g[9], g[10], g[11]);
}`;

/** In the page: runs a vertex shader on each row of inputs, and reads its outputs back. */
function shade({ source, rows, outputs }) {
  const gl = document.createElement("canvas").getContext("webgl2");
  const program = gl.createProgram();
  for (const [stage, text] of [[gl.VERTEX_SHADER, source], [gl.FRAGMENT_SHADER, "void main() {}"]]) {
    const shader = gl.createShader(stage);
    gl.shaderSource(shader, `#version 300 es\n${text}`);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(gl.getShaderInfoLog(shader));
    gl.attachShader(program, shader);
  }
  gl.transformFeedbackVaryings(program, ["r0", "r1", "r2", "r3"], gl.INTERLEAVED_ATTRIBS);
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(program));
  gl.useProgram(program);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(rows.flat()), gl.STATIC_DRAW);
  for (let i = 0; i < 3; i++) {
    gl.enableVertexAttribArray(i);
    gl.vertexAttribPointer(i, 4, gl.FLOAT, false, 4 * rows[0].length, 16 * i);
  }
  const results = new Float32Array(rows.length * outputs);
  gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, gl.createBuffer());
  gl.bufferData(gl.TRANSFORM_FEEDBACK_BUFFER, results.byteLength, gl.STREAM_READ);
  gl.enable(gl.RASTERIZER_DISCARD);
  gl.beginTransformFeedback(gl.POINTS);
  gl.drawArrays(gl.POINTS, 0, rows.length);
  gl.endTransformFeedback();
  gl.getBufferSubData(gl.TRANSFORM_FEEDBACK_BUFFER, 0, results);
  return [...results];
}

test("an algebra and a formula's gradient give in WebGL 2 what they give in Java", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "bladesmith-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const jdk = (tool, ...args) => execFileSync(JAVA_HOME ? join(JAVA_HOME, "bin", tool) : tool, args, { encoding: "utf8" });
  jdk("javac", "-cp", JAR, "-processor", "org.bladesmith.generator.processor.BladesmithProcessor", "-d", folder,
    fileURLToPath(new URL("Shaded.java", import.meta.url)));
  const cases = jdk("java", "-cp", JAR + delimiter + folder, "Shaded").trim().split("\n").map((line) => JSON.parse(line));
  execFileSync(BLADESMITH, ["generate", "--signature", "3,0,1", "--package", "pga3", "--language", "glsl", "--out", folder]);
  const source = ["pga3.glsl", "ShadedPga3.glsl"].map((name) => readFileSync(join(folder, name), "utf8")).join("") + MAIN;

  const browser = await launch();
  t.after(() => browser.close());
  const page = await browser.newPage({ offline: true });
  const results = await page.evaluate(shade, { source, rows: cases.map((row) => row.slice(0, INPUTS)), outputs: OUTPUTS });

  assert.equal(cases.length, 65);
  const errors = cases.map((row, i) => Math.max(...row.slice(INPUTS).map((wanted, j) => Math.abs(results[i * OUTPUTS + j] - wanted))));
  t.diagnostic(`largest errors: ${errors.map((error) => error.toExponential(0)).join(" ")}`);
  // Turns below 0.2 use no sine or arctangent, which a GPU may get wrong by 5e-4.
  errors.forEach((error, i) => assert.ok(error < (i < 8 ? 5e-3 : 1e-5), `case ${i} is off by ${error}`));
});
