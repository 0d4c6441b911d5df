// Finds the Firefox that is already installed. Puppeteer drives it, since Playwright needs a build of its own.
import { findBrowser } from './chromium.js';

/** For Puppeteer's `launch`. */
export const launchOptions = {
  browser: 'firefox',
  executablePath: findBrowser('Firefox', 'FIREFOX', 'firefox-esr'),
  // Without this, a release build ignores `services.settings.server`.
  env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
  extraPrefsFirefox: {
    // The tests' servers have numeric addresses, so only a background service would look a name up.
    'network.dns.disabled': true,
    'network.trr.mode': 5,
    'network.proxy.type': 0,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'services.settings.server': 'data:,#remote-settings-dummy/v1',
    'dom.push.connection.enabled': false,
    'media.gmp-manager.updateEnabled': false,
    'app.normandy.enabled': false,
    'browser.region.network.url': '',
    // No back-forward cache, as in Playwright's Chromium, so that Back loads the page again.
    'browser.sessionhistory.max_total_viewers': 0,
  },
};
