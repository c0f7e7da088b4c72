import { type JSX, memo, type SVGProps, useId } from "react";
import type { Gradient, Stroke } from "../../cascade/page-looks.ts";
import { cornersOf, heightOf, widthOf } from "../../lib/geometry.ts";
import type { ShapeDrawing } from "../../worker/page-questions.ts";
import { safeColour } from "../parts/Value.tsx";
import { placementOf } from "./placement.ts";

function outlineOf({ paths, bounds, cornerRadius = 0 }: ShapeDrawing): string {
  if (paths)
    return paths
      .map(({ open, points }) => {
        const curves = points.slice(0, open ? -1 : undefined).map(({ after }, index) => {
          const next = points[(index + 1) % points.length];
          return `C${after} ${next?.before} ${next?.at}`;
        });
        return points[0] ? `M${points[0].at}${curves.join("")}${open ? "" : "Z"}` : "";
      })
      .join("");
  const { left, top, right, bottom } = bounds;
  const r = Math.min(cornerRadius, widthOf(bounds) / 2, heightOf(bounds) / 2);
  const corner = (x: number, y: number): string => (r > 0 ? `a${r},${r} 0 0 1 ${x * r},${y * r}` : "");
  return `M${left + r},${top}H${right - r}${corner(1, 1)}V${bottom - r}${corner(-1, 1)}H${left + r}${corner(-1, -1)}V${top + r}${corner(1, -1)}Z`;
}

function strokeOf(
  stroke: Stroke | undefined,
): Pick<SVGProps<SVGElement>, "stroke" | "strokeWidth" | "strokeDasharray"> {
  if (!stroke) return {};
  const { colour, weight, pattern } = stroke;
  const dash = pattern === "dotted" ? weight : weight * 4;
  return { stroke: safeColour(colour), strokeWidth: weight, strokeDasharray: pattern && `${dash} ${dash}` };
}

function GradientFill({ id, gradient: { radial, angle, stops } }: { id: string; gradient: Gradient }): JSX.Element {
  const inner = stops.map(({ colour, share }, index) => (
    <stop key={index} offset={share} stopColor={safeColour(colour)} />
  ));
  if (radial) return <radialGradient id={id}>{inner}</radialGradient>;
  return (
    <linearGradient id={id} gradientTransform={`rotate(${-angle} 0.5 0.5)`}>
      {inner}
    </linearGradient>
  );
}

/** Its paint, in its own coordinates. A picture is a crossed box. */
export function ShapePaint({ shape }: { shape: ShapeDrawing }): JSX.Element {
  const id = useId().replace(/\W/g, "");
  const { kind, bounds, fill, gradient, stroke, edges = [], dark, paths } = shape;
  const d = outlineOf(shape);
  const corners = cornersOf(bounds);
  return (
    <>
      {gradient && <GradientFill id={`fill${id}`} gradient={gradient} />}
      {(fill || gradient) && <path d={d} fill={gradient ? `url(#fill${id})` : (safeColour(fill) ?? "none")} />}
      {(kind === "picture" || kind === "placeholder") && (
        <>
          {paths && (
            <clipPath id={`crop${id}`}>
              <path d={d} />
            </clipPath>
          )}
          {kind === "picture" && <path d={d} className={dark ? "page-picture dark" : "page-picture"} />}
          <path
            d={`M${corners[0]}L${corners[2]}M${corners[1]}L${corners[3]}`}
            className={kind === "picture" ? "page-cross" : "page-frame-edge"}
            clipPath={paths && `url(#crop${id})`}
          />
        </>
      )}
      {(kind === "text" || kind === "placeholder") && <path d={d} className="page-frame-edge" />}
      {stroke && <path d={d} fill="none" {...strokeOf(stroke)} />}
      {edges.map(
        (edge, side) =>
          edge && <path key={side} d={`M${corners[side]}L${corners[(side + 1) % 4]}`} {...strokeOf(edge)} />,
      )}
    </>
  );
}

interface Props {
  shape: ShapeDrawing & { order: number };
  selected: boolean;
  sought: boolean;
  hit: boolean;
}

export const Shape = memo(function Shape({ shape, selected, sought, hit }: Props): JSX.Element {
  const { darkens, target, oversetTarget, bounds } = shape;
  const placement = placementOf(shape);
  const inFront = { ...placement, opacity: undefined, zIndex: undefined };
  return (
    <>
      <svg
        className="page-shape"
        style={{ ...placement, mixBlendMode: darkens ? "multiply" : undefined }}
        data-shape={target}
        aria-hidden="true"
      >
        <ShapePaint shape={shape} />
      </svg>
      {(selected || sought || hit) && (
        <svg className="page-shape in-front" style={inFront} aria-hidden="true">
          <path
            d={outlineOf(shape)}
            className={selected ? "page-selected" : "page-hit"}
            aria-current={selected || undefined}
            data-sought={sought || undefined}
          />
        </svg>
      )}
      {oversetTarget && (
        <div className="page-shape in-front" style={inFront}>
          <button
            type="button"
            className="page-overset"
            style={{ left: bounds.right, top: bounds.bottom }}
            aria-label="Text that does not fit"
            title="There is more text than fits here"
            data-target={oversetTarget}
          >
            +
          </button>
        </div>
      )}
    </>
  );
});
