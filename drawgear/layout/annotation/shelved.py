"""Dimensions whose text goes on a leader's shelf where it would read top-down or lie on hatching."""

from functools import partial

from drawgear.layout.annotation import dimensions

dimension = partial(dimensions.dimension, shelves=True)
dimension_group = partial(dimensions.dimension_group, shelves=True)
linear = partial(dimensions.linear, shelves=True)
angular = partial(dimensions.angular, shelves=True)
radial = partial(dimensions.radial, shelves=True)
