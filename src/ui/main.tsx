import { createRoot } from "react-dom/client";
import "./theme.css";
import "./parts/parts.css";
import { keepForOfflineUse } from "./offline/register.ts";
import { App } from "./shell/App.tsx";
import { loadViewsWhenNeeded } from "./shell/load-views.ts";
import { followAddress } from "./store/address.ts";
import { keepAnswersFresh } from "./store/answers.ts";

keepAnswersFresh();
loadViewsWhenNeeded();
followAddress();
keepForOfflineUse();
createRoot(document.getElementById("root") as HTMLElement).render(<App />);
