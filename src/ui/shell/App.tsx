import { Component, type JSX, type ReactNode, useEffect } from "react";
import { LessonsSlot } from "../lessons/entry.tsx";
import { cancelReading, warmUp } from "../store/open.ts";
import { report, useStore } from "../store/store.ts";
import { FileIntake } from "./FileIntake.tsx";
import { useDocumentViews } from "./load-views.ts";
import { Messages } from "./Messages.tsx";
import { StartScreen } from "./StartScreen.tsx";
import { TopBar } from "./TopBar.tsx";
import "./shell.css";

/** A panel that fails closes its document with a message. If that was still being read, the one before comes back. */
class PanelErrorBoundary extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidCatch(error: unknown): void {
    cancelReading();
    report(error);
  }

  override render(): ReactNode {
    return this.state.failed ? null : this.props.children;
  }
}

export function App(): JSX.Element {
  const open = useStore((state) => state.document !== undefined);
  const serial = useStore((state) => state.serial);
  const views = useDocumentViews();
  useEffect(warmUp, []);
  return (
    <div className="app">
      <header>
        <TopBar />
        {open && views && (
          <div className="status-bar">
            <views.Controls />
            <views.Banners />
          </div>
        )}
      </header>
      <div className="app-body">
        <LessonsSlot />
        {open ? <PanelErrorBoundary key={serial}>{views && <views.Workspace />}</PanelErrorBoundary> : <StartScreen />}
      </div>
      <Messages />
      <FileIntake />
    </div>
  );
}
