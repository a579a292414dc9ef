// What has to be settled before the page is first painted: the theme, and whether the opening example in the HTML shows.
// The build puts it inline, and again into boot.js for a site whose policy allows nothing inline.
"use strict";

document.documentElement.dataset.theme = /[#&]theme=(\w+)/.exec(location.hash)?.[1] ?? "";
document.documentElement.toggleAttribute("data-opening", !location.hash);
