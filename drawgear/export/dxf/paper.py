"""The page setup of a DXF: both the Model tab and Layout1 plot the whole sheet at 1:1."""

from ezdxf.document import Drawing as Document
from ezdxf.lldxf import const

from drawgear.layout.shapes.drawing import Box, Size

_PLOTTER = "DWG To PDF.pc3"
_VIEWPORTS = "VIEWPORTS"
_PLOT_LIMITS = 2
_ONE_TO_ONE = 16
# What the Model tab takes over from the layout's setup.
_SETUP = (
    *("plot_configuration_file", "paper_size", "paper_width", "paper_height", "plot_paper_units", "plot_rotation"),
    *("left_margin", "bottom_margin", "right_margin", "top_margin", "plot_origin_x_offset", "plot_origin_y_offset"),
    *("scale_numerator", "scale_denominator", "standard_scale_type", "unit_factor"),
)


def set_extents(document: Document, view: Box) -> None:
    """The file opens on that box."""
    model = document.modelspace()
    model.dxf.limmin = (view.left, view.bottom)
    model.dxf.limmax = (view.right, view.top)
    model.reset_extents((view.left, view.bottom, 0), (view.right, view.top, 0))
    # ezdxf copies them to the header only if neither is the origin.
    document.header["$EXTMIN"] = (view.left, view.bottom, 0)
    document.header["$EXTMAX"] = (view.right, view.top, 0)
    document.header["$LIMMIN"] = (view.left, view.bottom)
    document.header["$LIMMAX"] = (view.right, view.top)
    document.set_modelspace_vport(view.height * 1.05, (view.centre.real, view.centre.imag))


def set_up_paper(document: Document, paper: str, size: Size) -> None:
    width, height = size
    layout = document.paperspace("Layout1")
    name = f"ISO_full_bleed_{paper}"  # as AutoCAD's PDF plotter calls it
    layout.page_setup(size, (0, 0, 0, 0), "mm", scale=_ONE_TO_ONE, name=name, device=_PLOTTER)
    layout.reset_extents((0, 0, 0), (width, height, 0))
    document.layers.add(_VIEWPORTS, plot=False)
    middle = (width / 2, height / 2)
    viewport = layout.add_viewport(middle, size, middle, height, dxfattribs={"layer": _VIEWPORTS})
    viewport.set_flag_state(const.VSF_LOCK_ZOOM, True)

    model = document.modelspace()
    for setting in _SETUP:
        model.dxf.set(setting, layout.dxf.get(setting))
    model.set_plot_type(_PLOT_LIMITS)
    for tab in (model, layout):
        tab.print_lineweights(True)
    model.model_type(True)

    # LibreCAD reads these.
    document.header["$PLIMMIN"] = (0, 0)
    document.header["$PLIMMAX"] = (width, height)
    document.header["$PEXTMIN"] = (0, 0, 0)
    document.header["$PEXTMAX"] = (width, height, 0)
    document.header["$PSVPSCALE"] = 1
