// The tests in Chromium: the example page, and the programs that run.sh has built.
// Usage: node browser.mjs EXAMPLE_FOLDER PROGRAM_FOLDER SCREENSHOT_FOLDER
import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { serve, startChromium } from './chromium.mjs';

const [example, programs, screenshots] = process.argv.slice(2);
const site = await serve([example, programs, fileURLToPath(new URL('.', import.meta.url))]);
const chromium = await startChromium();

// Runs in the page. It keeps a copy of each RGBA level that goes to WebGL.
function recordUploads() {
    window.uploads = [];
    for (const [version, { prototype }] of [[1, WebGLRenderingContext], [2, WebGL2RenderingContext]]) {
        const upload = prototype.texImage2D;
        prototype.texImage2D = function (...values) {
            const [, level, , width, height, , , , memory, start = 0] = values;
            const texels = [...memory.subarray(start, start + 4 * width * height)];
            uploads.push({ version, level, width, height, texels });
            return upload.apply(this, values);
        };
    }
}

// Runs in the page, which can decode images. With no `part`, it is the whole image.
async function decode(address, part) {
    const image = Object.assign(new Image(), { src: address });
    await image.decode();
    const { x, y, width, height } = part ?? { x: 0, y: 0, width: image.width, height: image.height };
    const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
    context.drawImage(image, -x, -y);
    return { width, height, texels: [...context.getImageData(0, 0, width, height).data] };
}

const at = (image, x, y) => [0, 1, 2].map(channel => image.texels[4 * (y * image.width + x) + channel]);

// The mean colour of a rectangle, whose sides may cut through texels.
function mean(image, left, top, right, bottom) {
    const sums = [0, 0, 0];
    for (let y = Math.floor(top); y < bottom; y++)
        for (let x = Math.floor(left); x < right; x++) {
            const area = (Math.min(x + 1, right) - Math.max(x, left)) * (Math.min(y + 1, bottom) - Math.max(y, top));
            at(image, x, y).forEach((value, channel) => sums[channel] += area * value);
        }
    return sums.map(sum => sum / (right - left) / (bottom - top));
}

function assertNear(colour, expected, slack, what) {
    assert(colour.every((value, channel) => Math.abs(value - expected[channel]) <= slack),
           `${what} is ${colour}, and should be ${expected}`);
}

// Each level is the box filter of the one before, with ties rounded up. The first is that of the picture.
function checkLevels(uploads, picture, version) {
    assert.deepEqual(uploads.map(each => [each.version, each.level, each.width, each.height]),
                     [0, 1, 2, 3, 4, 5, 6, 7, 8].map(level => [version, level, 256 >> level, 256 >> level]));
    uploads.forEach((level, number) => {
        const source = number ? uploads[number - 1] : picture;
        const across = source.width / level.width, down = source.height / level.height;
        for (let y = 0; y < level.height; y++)
            for (let x = 0; x < level.width; x++) {
                const exact = mean(source, x * across, y * down, (x + 1) * across, (y + 1) * down);
                assertNear(at(level, x, y), number ? exact.map(Math.round) : exact, number ? 0 : 0.75,
                           `texel ${x}, ${y} of level ${number}`);
            }
    });
}

// The places follow from the shaders in floor.c, and from the contours in glyph.c.
function checkPixels(canvas, picture) {
    const sky = [51, 51, 102], ink = [255, 204, 51];
    const floorAt = (right, ahead) =>
        at(canvas, Math.floor(240 * (1 + right / ahead)), Math.floor(200 * (0.3 + 1.5 / ahead)));
    for (const [x, y] of [[150, 100], [87, 87], [87, 112], [212, 112], [212, 87], [37, 137]])
        assertNear(floorAt((x / 300 - 0.5) * 1.5, y / 200 + 0.5), at(picture, x, y), 3, `the floor at ${x}, ${y}`);
    // Without mipmaps, the pixels near the horizon would be of any of the picture's colours.
    const blend = mean(picture, 0, 0, picture.width, picture.height);
    for (let x = 0; x < 480; x++)
        assertNear(at(canvas, x, 65), blend, 4, `the far floor at ${x}`);
    assertNear(at(canvas, 240, 30), sky, 1, 'the sky');

    const glyphAt = (x, y) => at(canvas, Math.floor(600 + 96 * x), Math.floor(148 - 96 * y));
    for (const [x, y] of [[-0.8, 0], [0, 0.8], [0.8, 0], [0.9, 0.85], [0.8, -1.12], [0, -1.9]])
        assertNear(glyphAt(x, y), ink, 1, `the letter at ${x}, ${y}`);
    for (const [x, y] of [[0, 0], [0.5, 0], [-0.9, 0.9], [0, -1.35], [1.1, 0]])
        assertNear(glyphAt(x, y), sky, 1, `the gap at ${x}, ${y}`);
}

async function theExampleShows(version) {
    const page = await chromium.open(`${site}/index.html?webgl=${version}`, recordUploads);
    assert.equal(await page.run(() => shown), `Drawn with WebGL ${version}.`);
    const screenshot = await page.screenshot();
    await writeFile(`${screenshots}/webgl-${version}.png`, screenshot, 'base64');
    const picture = await page.run(decode, 'picture.svg');
    assert.deepEqual([picture.width, picture.height], [300, 200]);
    checkLevels(await page.run(() => uploads), picture, version);
    const part = await page.run(() => document.getElementById('canvas').getBoundingClientRect().toJSON());
    checkPixels(await page.run(decode, `data:image/png;base64,${screenshot}`, part), picture);
}

async function passes(program, argument, expected) {
    const page = await chromium.open(`${site}/program.html?program=${program}&argument=${argument}`);
    const text = (await page.run(() => printed)).join('\n');
    assert.match(text, expected);
    assert(/^[1-9]\d* passed, 0 failed$/m.test(text), text);
}

const tests = {
    'the example, with WebGL 1': () => theExampleShows(1),
    'the example, with WebGL 2': () => theExampleShows(2),
    'tests/es, with WebGL 1': () => passes('es', 2, /^on OpenGL ES 2/m),
    'tests/es, with WebGL 2': () => passes('es', 3, /^on OpenGL ES 3/m),
    'tests/es, linked for WebGL 1 alone, and its own name': () => passes('es-2', 2, /^on WebGL 1/m),
    'quadrics and matrices, on the layer of Emscripten': () => passes('legacy', '', /gluDisk/),
};
for (const [name, test] of Object.entries(tests))
    await test().then(() => console.log(`ok   ${name}`), error => {
        console.log(`FAIL ${name}\n${error.message}`);
        process.exitCode = 1;
    });
await chromium.close();
