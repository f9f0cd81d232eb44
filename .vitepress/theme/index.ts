import "@fontsource-variable/jetbrains-mono/wght.css";
import "@fontsource-variable/source-serif-4/wght.css";
import "@fontsource-variable/source-serif-4/wght-italic.css";
import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme-without-fonts";
import { registerCopy } from "../copy/client.js";
import { registerLive } from "../live/client.js";
import DistributionDiagram from "./diagrams/DistributionDiagram.vue";
import FirstCharacterDiagram from "./diagrams/FirstCharacterDiagram.vue";
import PluginChainDiagram from "./diagrams/PluginChainDiagram.vue";
import { useMovedSections } from "./follow-moved.js";
import HomeLayout from "./HomeLayout.vue";
import { useHovers } from "./hover/index.js";
import { useRevealInSidebar } from "./reveal-in-sidebar.js";
import "./styles/palette.css";
import "./styles/frame.css";
import "./styles/prose.css";
import "./styles/code.css";
import "./styles/twoslash.css";
import "./styles/diagram.css";
import "./styles/home.css";

export default {
  extends: DefaultTheme,
  enhanceApp({ app, router }) {
    // eslint-disable-next-line vue/multi-word-component-names -- It serves `layout: home`.
    app.component("home", HomeLayout);
    app.component("DistributionDiagram", DistributionDiagram);
    app.component("FirstCharacterDiagram", FirstCharacterDiagram);
    app.component("PluginChainDiagram", PluginChainDiagram);
    registerCopy(app);
    registerLive(app, router);
  },
  setup() {
    useHovers();
    useMovedSections();
    useRevealInSidebar();
  },
} satisfies Theme;
