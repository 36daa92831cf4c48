// Serves folders from loopback, and drives a headless Chromium through its DevTools pipe.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { basename, extname, join } from 'node:path';

const types = {
    '.html': 'text/html', '.js': 'text/javascript', '.svg': 'image/svg+xml', '.wasm': 'application/wasm',
};

// A file is taken from the first folder that has it.
export async function serve(folders) {
    const server = createServer(async (request, response) => {
        const name = basename(request.url.split('?')[0]);
        for (const folder of folders) {
            const content = await readFile(join(folder, name)).catch(() => null);
            if (content)
                return response.writeHead(200, { 'Content-Type': types[extname(name)] ?? 'text/plain' }).end(content);
        }
        response.writeHead(404).end();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    server.unref();
    return `http://127.0.0.1:${server.address().port}`;
}

// WebGL is SwiftShader's, whatever GPU there is, and no name but loopback's resolves.
const flags = [
    '--headless', '--remote-debugging-pipe', '--use-angle=swiftshader', '--enable-unsafe-swiftshader',
    '--force-color-profile=srgb', '--force-device-scale-factor=1', '--window-size=760,700',
    '--no-first-run', '--disable-quic', '--disable-sync', '--disable-background-networking',
    '--disable-component-update', '--disable-dev-shm-usage', '--no-proxy-server',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ...(process.getuid() === 0 ? ['--no-sandbox'] : []),
];

export async function startChromium() {
    const profile = await mkdtemp(join(tmpdir(), 'hotglu-chromium-'));
    const child = spawn('chromium', [...flags, `--user-data-dir=${profile}`],
                        { stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'] });
    const ended = once(child, 'exit');
    const waiting = new Map();
    let lastId = 0, unread = '';

    // Messages end with a zero byte. An answer is known by its number, and an event by its name.
    child.stdio[4].setEncoding('utf8').on('data', text => {
        const messages = (unread + text).split('\0');
        unread = messages.pop();
        for (const message of messages.map(each => JSON.parse(each)))
            waiting.get(message.id ?? message.sessionId + message.method)?.(message);
    });
    const arrival = key => Promise.race([
        new Promise(resolve => waiting.set(key, resolve)),
        ended.then(() => { throw new Error('Chromium has ended'); }),
    ]);
    async function send(method, params, sessionId) {
        child.stdio[3].write(JSON.stringify({ id: ++lastId, method, params, sessionId }) + '\0');
        const { result, error } = await arrival(lastId);
        if (error)
            throw new Error(`${method}: ${error.message}`);
        return result;
    }

    // `early` is a function that runs in the page before its own scripts.
    async function open(address, early = () => {}) {
        const { targetId } = await send('Target.createTarget', { url: 'about:blank' });
        const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true });
        await send('Page.enable', {}, sessionId);
        await send('Page.addScriptToEvaluateOnNewDocument', { source: `(${early})()` }, sessionId);
        await Promise.all([arrival(sessionId + 'Page.loadEventFired'),
                           send('Page.navigate', { url: address }, sessionId)]);
        return {
            // Runs a function in the page, and gives its result.
            async run(code, ...values) {
                const { result, exceptionDetails } = await send('Runtime.evaluate', {
                    expression: `(${code})(...${JSON.stringify(values)})`, awaitPromise: true, returnByValue: true,
                }, sessionId);
                if (exceptionDetails)
                    throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
                return result.value;
            },
            // A PNG, in base 64.
            screenshot: async () => (await send('Page.captureScreenshot', {}, sessionId)).data,
        };
    }

    async function close() {
        await send('Browser.close').catch(() => {});
        await ended;
        await rm(profile, { recursive: true, force: true, maxRetries: 10 });
    }
    return { open, close };
}
