import { lazyComponent } from '../ui/lazy-component.js'

export const ProfilesDrawer = /* @__PURE__ */ lazyComponent(() => import('./VConfig.vue'), 'frxt-late')
