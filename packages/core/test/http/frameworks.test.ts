import { createEngine, everyRow } from '@frxt/core'
import {
  createExpressHandler,
  createH3Handler,
  createHandler,
  createHonoHandler,
  createHttpSource,
} from '@frxt/core/http'
import { getRequestListener } from '@hono/node-server'
import express5 from 'express'
import express4 from 'express4'
import * as h3 from 'h3'
import * as h3v2 from 'h3-2/node'
import { Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { HTTPException } from 'hono/http-exception'
import httpError from 'http-errors'
import { once } from 'node:events'
import { Agent, createServer, request as httpRequest } from 'node:http'
import { text } from 'node:stream/consumers'
import { describe, expect, onTestFinished, test, vi } from 'vitest'

const engine = createEngine([
  { id: 1, owner: 'ann' },
  { id: 2, owner: 'bob' },
  { id: 3, owner: 'zoë' },
])
// Hono's server replaces these for good. Stubbing them has them put back for the next file.
vi.stubGlobal('Request', Request).stubGlobal('Response', Response)

const PATIENT = { timeout: 60_000 }
const QUERY = '{"call":"query"}'
const JSON_TYPE = { 'content-type': 'application/json' }

async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server, 'listening')
  return { server, url: `http://127.0.0.1:${server.address().port}/` }
}
const post = (url, body, headers = JSON_TYPE) => fetch(url, { method: 'POST', body, headers, duplex: 'half' })

// Each `app` runs `before`, signs Ann in, sets a cookie, and then runs the handler. `failed` gets the framework's errors.
const onExpress = (express) => ({
  create: createExpressHandler,
  app(handler, before, failed) {
    const app = express()
    if (before) app.use(before)
    app.use((request, response, next) => {
      request.user = 'ann'
      response.cookie('seen', 'yes')
      next()
    })
    return app.all('/', handler).use((error, _, response, next) => (failed?.(error), next(error)))
  },
  middleware: {
    json: express.json({ limit: '1mb' }),
    text: express.text({ type: '*/*', limit: '1mb' }),
    raw: express.raw({ type: '*/*', limit: '1mb' }),
    urlencoded: express.urlencoded({ extended: false }),
  },
  drain: (request, _, next) => text(request).then(() => next()),
  waitFor: (work) => (_, __, next) => work().then(() => next()),
  userOf: (request) => request.user,
  bodyOf: undefined,
  error: (status, message) => httpError(status, message),
})

const FRAMEWORKS = {
  'Express 4': onExpress(express4),
  'Express 5': onExpress(express5),
  'h3 1': {
    create: createH3Handler,
    app(handler, before, failed) {
      const app = h3.createApp({ onError: failed && ((error, event) => (failed(error), h3.sendError(event, error))) })
      const signIn = async (event) => {
        await before?.(event)
        event.context.user = 'ann'
        h3.setCookie(event, 'seen', 'yes')
      }
      return h3.toNodeListener(app.use(h3.defineEventHandler(signIn)).use(h3.defineEventHandler(handler)))
    },
    middleware: {
      readBody: h3.readBody,
      readRawBody: h3.readRawBody,
      "Express's json": ({ node }) => h3.callNodeListener(express5.json({ limit: '1mb' }), node.req, node.res),
    },
    drain: (event) => text(event.node.req),
    waitFor: (work) => work,
    userOf: (event) => event.context.user,
    bodyOf: h3.readBody,
    error: (statusCode, message) => h3.createError({ statusCode, message }),
  },
  'h3 2': {
    create: createH3Handler,
    app(handler, before, failed) {
      const app = new h3v2.H3({ onError: (error) => void failed?.(error), silent: true })
      if (before) app.use(async (event) => void (await before(event)))
      app.use((event) => {
        event.context.user = 'ann'
        h3v2.setCookie(event, 'seen', 'yes')
      })
      return h3v2.toNodeHandler(app.all('/', h3v2.defineEventHandler(handler)))
    },
    middleware: {
      clone: (event) => event.req.clone().json(),
      assertBodySize: (event) => h3v2.assertBodySize(event, 1e6),
      "Express's json": h3v2.fromNodeHandler(express5.json({ limit: '1mb' })),
    },
    drain: (event) => text(event.runtime.node.req),
    waitFor: (work) => work,
    userOf: (event) => event.context.user,
    bodyOf: h3v2.readBody,
    error: (status, message) => new h3v2.HTTPError({ status, message }),
  },
  Hono: {
    create: createHonoHandler,
    app(handler, before, failed) {
      const app = new Hono().onError((error, c) => (failed?.(error), c.text('Failed', 500)))
      if (before) app.use(before)
      app.use((c, next) => {
        c.set('user', 'ann')
        c.header('set-cookie', 'seen=yes')
        return next()
      })
      return getRequestListener(app.all('/', handler).fetch)
    },
    middleware: {
      json: (c, next) => c.req.json().then(next),
      text: (c, next) => c.req.text().then(next),
      arrayBuffer: (c, next) => c.req.arrayBuffer().then(next),
      bodyLimit: bodyLimit({ maxSize: 1e6 }),
    },
    drain: (c, next) => c.req.raw.text().then(next),
    waitFor: (work) => (_, next) => work().then(next),
    userOf: (c) => c.get('user'),
    bodyOf: (c) => c.req.json(),
    error: (status, message) => new HTTPException(status, { message }),
  },
}

describe.each(Object.entries(FRAMEWORKS))('%s', (_, framework) => {
  const { create, app, middleware, userOf, bodyOf, error } = framework
  const serve = (source, options, before) => listen(app(create(source, options), before))

  describe.each([['no', undefined], ...Object.entries(middleware)])('after %s middleware', (_, before) => {
    test("the scope sees the framework's own user, and its cookie is sent", async () => {
      const { url } = await serve(engine, { scope: (incoming) => ({ owner: [userOf(incoming), 'zoë'] }) }, before)
      expect((await createHttpSource(url).query()).ids).toEqual([1, 3])
      expect((await createHttpSource(url).query({ search: 'ë' })).ids).toEqual([3])
      expect((await post(url, QUERY)).headers.get('set-cookie')).toContain('seen=yes')
    })

    test('the body limit holds, with or without a stated length', async () => {
      const { url } = await serve(engine, {}, before)
      const large = JSON.stringify({ call: 'suggest', text: 'é'.repeat(60_000) })
      for (const body of [large, new Blob([large]).stream()]) {
        const response = await post(url, body)
        expect([response.status, await response.json()]).toEqual([413, { error: expect.stringContaining('100000') }])
      }
      expect((await post(url, new Blob([QUERY]).stream())).status).toBe(200)
    })

    test("a client that disconnects aborts the source's signal, and one that stays does not", async () => {
      const [signals, onError] = [[], vi.fn()]
      async function query({ search }, { signal }) {
        signals.push(signal)
        if (search) await once(signal, 'abort')
        signal.throwIfAborted()
        return engine.query()
      }
      const source = createHttpSource((await serve({ query }, { onError }, before)).url)
      await source.query()
      const controller = new AbortController()
      const asking = source.query({ search: 'slow' }, controller)
      await expect.poll(() => signals.length, PATIENT).toBe(2)
      expect(signals[1].aborted).toBe(false)
      controller.abort()
      await expect(asking).rejects.toMatchObject({ name: 'AbortError' })
      await expect.poll(() => signals.map(({ aborted }) => aborted), PATIENT).toEqual([false, true])
      expect(onError).not.toHaveBeenCalled()
    })
  })

  test('a client that left during slow middleware never reaches the source', async () => {
    const [query, onError, controller] = [vi.fn(() => engine.query()), vi.fn(), new AbortController()]
    let closed
    const leave = () => (controller.abort(), closed)
    const { server, url } = await serve({ query }, { onError }, framework.waitFor(leave))
    server.once('connection', (socket) => (closed = new Promise((resolve) => socket.on('close', resolve))))
    await expect(createHttpSource(url).query({ search: 'left' }, controller)).rejects.toThrow()
    await closed
    await createHttpSource(url).query({ search: 'stayed' })
    expect(query.mock.calls.map(([{ search }]) => search)).toEqual(['stayed'])
    expect(onError).not.toHaveBeenCalled()
  })

  test('a body is refused at the limit, before it has ended', async () => {
    const { url } = await serve(engine, { maxBodyBytes: 10 })
    const request = httpRequest(url, { method: 'POST' }).on('error', () => {})
    request.write(QUERY)
    expect((await once(request, 'response'))[0].statusCode).toBe(413)
    request.destroy()
  })

  test('a client that leaves in the middle of its body is no error', async () => {
    const [onError, answered] = [vi.fn(), vi.fn()]
    const { server, url } = await serve(engine, { onError, scope: () => (answered(), everyRow) })
    const request = httpRequest(url, { method: 'POST' }).on('error', () => {})
    request.write('{"call":')
    const [, response] = await once(server, 'request')
    request.destroy()
    await once(response, 'close')
    expect((await post(url, QUERY)).status).toBe(200)
    expect([answered.mock.calls.length, onError.mock.calls]).toEqual([1, []])
  })

  test('faulty requests get their status', async () => {
    const { url } = await serve(engine, { scope: () => undefined })
    const responses = [await fetch(url), await post(url), await post(url, '{'), await post(url, QUERY)]
    expect(responses.map(({ status }) => status)).toEqual([405, 400, 400, 403])
    for (const { headers } of responses) expect(headers.getSetCookie()).toEqual([expect.stringContaining('seen=yes')])
  })

  test("the framework's own 401 from a scope reaches the caller", async () => {
    const onError = vi.fn()
    const { url } = await serve(engine, { scope: () => Promise.reject(error(401, 'Sign in first.')), onError })
    await expect(createHttpSource(url).query()).rejects.toMatchObject({ status: 401, message: 'Sign in first.' })
    expect(onError).not.toHaveBeenCalled()
  })

  test.each([
    ["a scope's 5xx", 'scope', error(503, 'secret')],
    ["another service's 401", 'scope', Object.assign(new Error('secret'), { status: 401, statusCode: 401 })],
    ["a source's 401", 'query', error(401, 'secret')],
  ])('%s stays hidden', async (_, where, thrown) => {
    const [fail, onError] = [() => Promise.reject(thrown), vi.fn()]
    const { url } = await serve(
      { query: fail, within() {} },
      { scope: where === 'scope' ? fail : () => everyRow, onError },
    )
    const response = await post(url, QUERY)
    expect([response.status, await response.text()]).toEqual([500, expect.not.stringContaining('secret')])
    expect([onError.mock.calls[0][0], userOf(onError.mock.calls[0][1])]).toEqual([thrown, 'ann'])
  })

  test('a Response that a scope throws is sent whole', async () => {
    const headers = [
      ['set-cookie', 'a=1'],
      ['set-cookie', 'b=2'],
    ]
    const { url } = await serve(engine, { scope: () => Promise.reject(new Response('Pay', { status: 402, headers })) })
    const response = await post(url, QUERY)
    expect([response.status, await response.text()]).toEqual([402, 'Pay'])
    expect(response.headers.getSetCookie()).toEqual(expect.arrayContaining(['a=1', 'b=2']))
  })

  if (bodyOf)
    test('a scope can still read the body', async () => {
      const scope = async (incoming) => ({ owner: (await bodyOf(incoming)).call === 'query' ? 'bob' : [] })
      expect((await createHttpSource((await serve(engine, { scope })).url).query()).ids).toEqual([2])
    })

  test('a body that middleware has thrown away is reported', async () => {
    const onError = vi.fn()
    expect((await post((await serve(engine, { onError }, framework.drain)).url, QUERY)).status).toBe(500)
    expect(onError.mock.calls[0][0].message).toContain('kept no copy')
  })

  const others = [createHandler, createExpressHandler, createH3Handler, createHonoHandler].filter((it) => it !== create)
  test.each(others.map((other) => [other.name, other]))('mounting %s names the right function', async (_, other) => {
    const failed = vi.fn()
    expect((await post((await listen(app(other(engine), undefined, failed))).url, QUERY)).status).toBe(500)
    expect(failed.mock.calls[0][0].message).toContain(`${create.name}(source, options)`)
  })
})

test('Express refuses a form that a parser has made into a call, and counts white space that it has dropped', async () => {
  const { app, middleware } = FRAMEWORKS['Express 5']
  const handler = createExpressHandler(engine, { maxBodyBytes: 50 })
  const { url } = await listen(app(handler, [middleware.json, middleware.urlencoded]))
  expect((await post(url, new URLSearchParams({ call: 'query' }), {})).status).toBe(400)
  expect((await post(url, QUERY.padEnd(51))).status).toBe(413)
})

test.each([false, true])('h3 1 without a socket answers, when middleware reads the body: %s', async (isRead) => {
  const app = h3.createApp().use(h3.defineEventHandler(async (event) => void (isRead && (await h3.readBody(event)))))
  const handle = h3.toWebHandler(app.use(h3.defineEventHandler(createH3Handler(engine))))
  const source = createHttpSource('http://localhost/', { fetch: (url, init) => handle(new Request(url, init)) })
  expect((await source.query()).total).toBe(3)
})

describe('h3 2', () => {
  const ask = (app, body = QUERY) => app.request('/', { method: 'POST', body, duplex: 'half' })
  const appOf = (options, ...middleware) => new h3v2.H3().post('/', createH3Handler(engine, options), { middleware })

  test('answers without a socket', async () => {
    expect((await (await ask(appOf({ scope: () => ({ owner: 'bob' }) }))).json()).ids).toEqual([2])
  })

  test('says what to do about a readBody in middleware, which keeps no copy', async () => {
    const onError = vi.fn()
    const app = appOf({ onError }, async (event) => void (await h3v2.readBody(event)))
    const { url } = await listen(h3v2.toNodeHandler(app))
    expect([(await ask(app)).status, (await post(url, QUERY)).status]).toEqual([500, 500])
    const advice = expect.stringContaining('event.req.clone()')
    expect(onError.mock.calls.map(([{ message }]) => message)).toEqual([advice, advice])
  })

  test('a connection serves its next request after a body that was too large', async () => {
    const { server, url } = await listen(h3v2.toNodeHandler(appOf()))
    const [agent, onConnection] = [new Agent({ keepAlive: true, maxSockets: 1 }), vi.fn()]
    server.on('connection', onConnection)
    async function statusOf(body) {
      const [response] = await once(httpRequest(url, { method: 'POST', agent }).end(body), 'response')
      await text(response)
      return response.statusCode
    }
    expect([await statusOf(QUERY.padEnd(1e6)), await statusOf(QUERY)]).toEqual([413, 200])
    expect(onConnection).toHaveBeenCalledOnce()
  })

  test("keeps to the app's own bodyLimit", async () => {
    const { url } = await listen(h3v2.toNodeHandler(appOf({}, h3v2.bodyLimit(10))))
    const response = await post(url, new Blob([QUERY]).stream())
    expect([response.status, await response.json()]).toEqual([413, { error: expect.stringContaining('10 bytes') }])
  })

  test("a refusal has the event's headers and the error's, each once", async () => {
    function scope(event) {
      h3v2.handleCors(event, { origin: ['http://app.test'] })
      h3v2.deleteCookie(event, 'session')
      event.res.headers.set('x-request', '7')
      event.res.headers.set('cache-control', 'public')
      const headers = ['a=1', 'b=2'].map((cookie) => ['set-cookie', cookie])
      throw new h3v2.HTTPError({ status: 401, headers })
    }
    const init = { method: 'POST', body: QUERY, headers: { origin: 'http://app.test' } }
    const { status, headers } = await appOf({ scope }).request('/', init)
    expect([status, headers.getSetCookie()]).toEqual([401, ['a=1', 'b=2', expect.stringMatching(/^session=;/)]])
    expect(Object.fromEntries(headers)).toMatchObject({
      'access-control-allow-origin': 'http://app.test',
      'cache-control': 'no-store',
      'x-request': '7',
      vary: 'origin',
    })
  })

  test("an HTTP client's error of the same name stays hidden", async () => {
    const thrown = Object.assign(new Error('secret'), { name: 'HTTPError', status: 401 })
    const response = await ask(appOf({ scope: () => Promise.reject(thrown), onError() {} }))
    expect([response.status, await response.text()]).toEqual([500, expect.not.stringContaining('secret')])
  })
})

test.each([
  [new h3v2.HTTPError({ status: 401, headers: { 'www-authenticate': 'Bearer' } })],
  [httpError(401, 'No.', { headers: { 'www-authenticate': 'Bearer' } })],
  [new HTTPException(401, { res: new Response('No.', { headers: { 'www-authenticate': 'Bearer' } }) })],
])('error %# keeps its headers', async (thrown) => {
  const handler = createHandler(engine, { scope: () => Promise.reject(thrown) })
  const { status, headers } = await handler(new Request('http://localhost/', { method: 'POST', body: QUERY }))
  expect([status, headers.get('www-authenticate')]).toEqual([401, 'Bearer'])
})

test.each([
  [httpError(403, 'secret', { expose: false })],
  [h3.createError({ statusCode: 403, message: 'secret', unhandled: true })],
  [new h3v2.HTTPError({ status: 403, message: 'secret', unhandled: true })],
])('error %# keeps the message that its framework would hide', async (thrown) => {
  const handler = createHandler(engine, { scope: () => Promise.reject(thrown) })
  const response = await handler(new Request('http://localhost/', { method: 'POST', body: QUERY }))
  expect([response.status, await response.text()]).toEqual([403, expect.not.stringContaining('secret')])
})

test("the manual's Express and Hono routes serve one tenant", async () => {
  const database = '../../../../docs/samples/postgres.js'
  vi.doMock(database, () => ({ source: createEngine([{ tenant: 'acme' }, { tenant: 'x' }]) }))
  onTestFinished(() => vi.doUnmock(database))
  vi.stubGlobal('tenantOf', async (request) => request.get('x-tenant'))
  const hono = new Hono().use((c, next) => (c.set('tenant', c.req.header('x-tenant')), next()))
  hono.route('/', (await import('../../../../docs/samples/hono.js')).app)
  for (const [listener, status] of [
    [(await import('../../../../docs/samples/express.js')).app, 403],
    [getRequestListener(hono.fetch), 401],
  ]) {
    const url = `${(await listen(listener)).url}api/orders`
    const source = createHttpSource(url, { headers: { 'x-tenant': 'acme' } })
    expect((await source.query()).items).toEqual([{ tenant: 'acme' }])
    await expect(createHttpSource(url).query()).rejects.toMatchObject({ status })
  }
})
