// The library answers on this worker's port by itself.
import "pdfjs-dist/legacy/build/pdf.worker.min.mjs";

// On a damaged file it leaves promises behind that nothing waits for.
addEventListener("unhandledrejection", (event) => event.preventDefault());
