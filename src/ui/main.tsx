import { createRoot } from "react-dom/client";
import "./theme.css";
import "./parts/parts.css";
import { App } from "./shell/App.tsx";
import { followAddress } from "./store/address.ts";
import { keepAnswersFresh } from "./store/answers.ts";

keepAnswersFresh();
followAddress();
createRoot(document.getElementById("root") as HTMLElement).render(<App />);
