"""The plans of velocities and accelerations as drawings."""

from drawgear.layout.kinematics.plan import COMPONENTS, Vector, VectorPlan
from drawgear.mechanisms.linkage.geometry.plans import POLE, Plan, Similar
from drawgear.mechanisms.linkage.sheets.names import image_name, part_name, pole_name


def velocity_plan(plan: Plan) -> VectorPlan:
    return _vector_plan(plan, accelerations=False)


def acceleration_plan(plan: Plan) -> VectorPlan:
    """Its relative parts are named where they are long enough; their ends always are."""
    return _vector_plan(plan, accelerations=True)


def _vector_plan(plan: Plan, *, accelerations: bool) -> VectorPlan:
    construction = plan.construction
    images = plan.images
    drawn = VectorPlan()
    drawn.points.append((0j, pole_name(construction.motion.chain, accelerations=accelerations)))
    centres = {step.spot for step in construction.steps if isinstance(step, Similar) and step.is_centre}
    for spot, image in images.items():
        if spot == POLE or (spot in construction.spots and construction.is_fixed(spot)):
            continue
        drawn.points.append((image, image_name(spot)))
        if spot in centres:
            drawn.vectors.append(Vector(0j, image, layer=COMPONENTS))
        elif spot in construction.spots:
            drawn.vectors.insert(0, Vector(0j, image))
    for part in plan.parts:
        label = part_name(part, accelerations=True) if accelerations else ""
        drawn.vectors.append(Vector(images[part.start], images[part.end], label, COMPONENTS, optional=True))
    for step in construction.steps:
        if isinstance(step, Similar):
            drawn.lines += _similar_figure(step, plan)
    return drawn


def _similar_figure(step: Similar, plan: Plan) -> list[tuple[complex, complex]]:
    """The sides of the link's image that no vector draws already."""
    first, second, third = (plan.images[spot] for spot in (step.first, step.second, step.spot))
    construction = plan.construction
    origin = construction.place(step.first)
    shape = (construction.place(step.spot) - origin) / (construction.place(step.second) - origin)
    is_straight = abs(shape.imag) < 1e-9
    sides = [] if is_straight else [(second, third)]
    if not construction.is_fixed(step.first):
        sides.append((first, third))
        if not is_straight or shape.real < 1:
            sides.append((third if is_straight else first, second))
    return sides
