// Each way to write a route must compile, in both versions of h3.
import { createEngine } from '@frxt/core'
import { createH3Handler } from '@frxt/core/http'
import { defineEventHandler, defineHandler, H3, type H3Event } from 'h3'
import * as v1 from 'h3-1'

const source = createEngine([{ tenant: 'acme' }])

const plain = createH3Handler(source)
const typed = createH3Handler(source, { scope: (event: H3Event) => ({ tenant: event.url.hostname }) })
new H3().post('/plain', plain).post('/typed', typed).post('/inline', createH3Handler(source))
defineHandler(plain)
defineHandler(typed)
defineEventHandler(createH3Handler(source, { scope: (event: H3Event) => ({ tenant: event.url.hostname }) }))

const untypedForV1 = createH3Handler(source, { scope: ({ node }) => ({ tenant: String(node.req.headers.host) }) })
const typedForV1 = createH3Handler(source, { scope: (event: v1.H3Event) => ({ tenant: event.path }) })
v1.defineEventHandler(plain)
v1.defineEventHandler(untypedForV1)
v1.defineEventHandler(typedForV1)
v1.createRouter().post('/', createH3Handler(source, { scope: (event) => ({ tenant: event.path }) }))

// @ts-expect-error The scope is for the other version's event.
defineHandler(typedForV1)
// @ts-expect-error A Request is no event.
void plain(new Request('http://localhost/'))
