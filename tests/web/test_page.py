"""The page in a real browser, as a student uses it."""

import io
import json
import re
import tomllib

import openpyxl
import pytest
from playwright.sync_api import expect

from drawgear.core.wording import words_of
from drawgear.project.starters import starter
from drawgear.registry import KINDS, PROJECT
from tests.support.web_browser import begin, downloaded, field, give_files, open_tab, settle, type_in
from tests.support.web_server import files_in, unpacked

PHONE = {"viewport": {"width": 360, "height": 700}, "has_touch": True}


def sheet_texts(page):
    return page.locator(".stage .words").evaluate_all("all => all.map(one => one.getAttribute('aria-label'))")


def saved(page):
    return downloaded(page, ".actions .save")[1].decode()


def test_each_kind_has_a_picture_a_form_and_a_sheet(page):
    expect(page.locator(".kind")).to_have_count(len(KINDS) + 1)
    for kind in (*KINDS, PROJECT):
        expect(page.locator(f"[data-kind={kind}] svg path").first).to_be_attached()
        begin(page, kind)
        expect(page.locator(".verdict")).not_to_have_attribute("data-verdict", "mistaken")
        assert page.locator(".form section:not(:last-child) .field.beside").count() >= 2, kind
        assert len(sheet_texts(page)) > 30, kind
        if page.locator("[data-tab=motion]").count():
            open_tab(page, "motion")
            before = page.inner_html(".scenes")
            page.locator(".transport input").press("End")
            assert page.inner_html(".scenes") != before, kind
        page.go_back()


def test_a_code_fills_in_the_assignment(page):
    page.fill("#code", "x")
    page.press("#code", "Enter")
    expect(page.locator("#code-problems .problem")).to_be_visible()
    page.fill("#code", "146")
    page.press("#code", "Enter")
    settle(page)
    assert saved(page) == starter("cylindrical", "en", "146")


def test_a_mistake_stands_beside_its_field_and_the_old_sheet_stays_marked(page):
    begin(page, "cylindrical")
    before = sheet_texts(page)
    type_in(page, "gear.z1", "2")
    expect(field(page, "gear.z1")).to_have_attribute("aria-invalid", "true")
    expect(page.locator('[id="problems-gear.z1"]')).to_contain_text("from 3")
    expect(page.locator(".badge")).to_contain_text("Out of date")
    assert sheet_texts(page) == before
    page.click(".actions .download")
    expect(page.locator("#notices")).to_contain_text("gear.z1 = 2")

    type_in(page, "gear.z1", "14")
    expect(page.locator(".badge")).to_be_empty()
    expect(page.locator(".form .problem")).to_have_count(0)
    assert "14" in sheet_texts(page)


@pytest.mark.parametrize("job", ["preview", "sheet"])
def test_a_late_reply_never_replaces_a_newer_one(page, job):
    begin(page, "cylindrical")
    held = []
    page.route(f"**/page/{job}?*", lambda route: held.append((route, route.fetch())), times=1)
    field(page, "gear.z2").fill("37")
    while not held:
        page.wait_for_timeout(50)
    type_in(page, "gear.z2", "41")
    field(page, "gear.z2").blur()
    route, response = held[0]
    route.fulfill(response=response)
    assert tomllib.loads(saved(page))["gear"]["z2"] == 41
    assert "41" in sheet_texts(page)
    assert "37" not in sheet_texts(page)


def test_the_sheet_zooms_and_pans_and_keeps_its_place(page):
    begin(page, "cylindrical")

    def view():
        return [float(number) for number in page.get_attribute(".stage > svg", "viewBox").split()]

    whole = view()
    page.hover(".stage")
    page.press(".stage", "+")
    zoomed = view()
    assert zoomed[2] == pytest.approx(whole[2] / 1.5)
    page.mouse.down()
    page.mouse.move(700, 400)
    page.mouse.up()
    moved = view()
    assert moved[0] > zoomed[0]
    type_in(page, "gear.z2", "19")
    assert view() == pytest.approx(moved)


def drag_to(page, x1, x2, plane):
    """By the chart's own account of where its corners are."""
    plot = plane["plot"]
    shares = [
        (value - low) / (high - low) for value, low, high in zip((x1, x2), plane["low"], plane["high"], strict=True)
    ]
    x = plot["left"] + shares[0] * (plot["right"] - plot["left"])
    y = plot["bottom"] + shares[1] * (plot["top"] - plot["bottom"])
    on_screen = "(svg, [x, y]) => new DOMPoint(x, -y).matrixTransform(svg.getScreenCTM()).toJSON()"
    target = page.locator(".chart svg").evaluate(on_screen, [x, y])
    page.hover(".handle")
    page.mouse.down()
    page.mouse.move(target["x"], target["y"], steps=4)
    page.mouse.up()
    settle(page)


def test_the_teeth_and_checks_follow_a_drag_and_a_click_keeps_the_shifts(page):
    page.fill("#code", "146")  # it fixes the centre distance, which the new shifts must replace
    page.press("#code", "Enter")
    settle(page)
    with page.expect_response("**/page/plane?*") as answer:
        open_tab(page, "plane")
    plane = answer.value.json()
    teeth = page.inner_html(".outcome .scenes")
    figures = page.inner_text(".probed .strip")

    drag_to(page, -0.2, 0.3, plane)  # undercuts any pinion of fewer than 20 teeth
    expect(page.locator(".probed .failed").first).to_contain_text("undercut")
    assert page.inner_html(".outcome .scenes") != teeth
    assert page.inner_text(".probed .strip") != figures
    assert "λ1" in figures.replace("\n", "")

    drag_to(page, 0.5, 0.3, plane)
    page.press(".chart", "ArrowRight")
    shown = [float(number) for number in re.findall(r"= (\S+)", page.inner_text(".values"))]
    assert shown == pytest.approx([0.51, 0.3], abs=0.01)
    page.click(".bar .primary")
    settle(page)
    gear = tomllib.loads(saved(page))["gear"]
    assert [gear["x1"], gear["x2"]] == shown
    assert "aw" not in gear
    expect(page.locator(".verdict")).not_to_have_attribute("data-verdict", "mistaken")


def test_the_motion_plays_and_pauses(page):
    begin(page, "cylindrical")
    open_tab(page, "motion")
    slider = page.locator(".transport input")
    expect(slider).not_to_have_value(slider.input_value())
    page.click(".play")
    paused = slider.input_value()
    page.wait_for_timeout(300)
    assert slider.input_value() == paused


def test_the_downloads_are_the_command_s_files(page, write, run, tmp_path):
    begin(page, "cylindrical")
    type_in(page, "title.student", "../Ґудзь <b>&</b>")
    type_in(page, "gear.m", "2,5")
    run("build", write(saved(page)), "--docx")
    built = files_in(tmp_path / "out" / "variant")
    name, archive = downloaded(page, ".actions .download")
    assert name == "Ґудзь b & b.zip"
    assert unpacked(archive) == built
    assert json.loads(built["results.json"])["mesh"]["m"] == 2.5

    open_tab(page, "files")
    assert downloaded(page, "button:has-text('mesh.dxf')") == ("mesh.dxf", built["mesh.dxf"])
    open_tab(page, "note")
    expect(page.locator(".pages img").first).to_have_attribute("alt", re.compile("Ґудзь <b>&</b>"))
    page.go_back()
    expect(page.locator(".recent")).to_contain_text("../Ґудзь <b>&</b>")


def test_an_opened_file_keeps_its_comments_and_survives_a_reload(page, write):
    text = "# моє завдання\n[gear]\nm = 2,5  # з бланка\nz1 = 20\nz2 = 30\nzz = 1\n"
    give_files(page, "text=Open a file", write(text.encode("cp1251")))
    settle(page)
    expect(field(page, "gear.m")).to_have_value("2,5")
    page.click("text=Show in the file")
    page.keyboard.press("Delete")
    settle(page)
    field(page, "gear.m").fill("3")
    page.reload()  # before the server has heard of it
    settle(page)
    expect(field(page, "gear.m")).to_have_value("3")
    assert saved(page) == "# моє завдання\n[gear]\nm = 3    # з бланка\nz1 = 20\nz2 = 30\n\n"


def test_an_attached_wording_reaches_the_sheet(page, write):
    begin(page, "cam")
    texts = sheet_texts(page)
    key = next(key for key, text in words_of("en").entries.items() if key.startswith("sheet.") and text in texts)
    page.click("text=Language and wording")
    give_files(page, '[id="field-wording"]', write(f'{key} = "Ours"', "ours.toml"))
    expect(page.locator('.stage [aria-label="Ours"]').first).to_be_attached()


def test_a_project_s_parts_are_switched_and_changed(page):
    begin(page, PROJECT)
    field(page, "cam").select_option("")
    settle(page)
    field(page, "gear").select_option("worm")
    settle(page)
    expect(field(page, "gear.q")).to_be_attached()
    expect(field(page, "cam.stroke")).to_have_count(0)
    file = tomllib.loads(saved(page))
    assert file["gear"]["kind"] == "worm"
    assert "cam" not in file


def test_the_language_follows_the_browser_until_it_is_switched(visit):
    page = visit(locale="uk-UA")
    expect(page.locator("h1")).to_contain_text("Курсовий проєкт")
    begin(page, "worm")
    page.select_option(".language", "ru")
    expect(page.locator("[data-tab=sheets]")).to_have_text("Листы")
    page.reload()
    expect(page.locator("html")).to_have_attribute("lang", "ru")
    expect(field(page, "language")).to_have_value("uk")


def test_it_works_by_keyboard_and_every_control_has_a_name(page):
    page.wait_for_selector(".kind")
    while not page.evaluate("document.activeElement.dataset.kind"):
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    settle(page)
    while page.evaluate("!document.activeElement.matches('.skip')"):
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    page.keyboard.press("End")
    expect(page.locator("#variant-text")).to_be_visible()
    nameless = """all => all
        .filter(one => !one.labels?.length && !one.ariaLabel && !(one.matches("button") && one.textContent))
        .map(one => one.outerHTML)"""
    assert page.locator("input, select, textarea, button").evaluate_all(nameless) == []


def test_no_screen_is_wider_than_a_phone(visit):
    page = visit(locale="uk-UA", **PHONE)
    overflowing = """() => [...document.querySelectorAll("html, .form, .view, .columns, .top")]
        .filter(one => one.scrollWidth > one.clientWidth + 1).map(one => one.className)"""
    page.wait_for_selector(".kind")
    assert page.evaluate(overflowing) == []
    begin(page, "cylindrical")
    assert page.evaluate(overflowing) == []
    page.click(".sides [data-tab=result]")
    for tab in ("sheets", "motion", "plane", "figures", "files", "text"):
        open_tab(page, tab)
        assert page.evaluate(overflowing) == [], tab


def test_a_teacher_sees_the_answers_and_downloads_the_group(page, write, run, tmp_path):
    rows = "student;m;z1;z2\nА <i>;4;20;40\nа <I>;5;20;30\nБ;4;1;40\n"
    files = write(rows, "група.csv"), write('language = "en"', "common.toml")
    page.click("text=Group list")
    give_files(page, ".choose", *files)
    expect(page.locator(".answers tbody th")).to_have_text(["А <i>", "а <I>"])
    expect(page.locator(".mistakes")).to_contain_text("Line 4")
    page.uncheck(".switch input")
    name, archive = downloaded(page, ".building .primary")
    expect(page.locator("#group-progress")).to_contain_text("Built: 2 of 3")

    run("build", files[0], "--base", files[1], "--jobs", "1")
    assert name == "група.zip"
    built = files_in(tmp_path / "out")
    assert unpacked(archive) == {name: data for name, data in built.items() if not name.startswith(".")}

    run("calc", files[0], "--base", files[1], "-o", "answers.xlsx")
    assert cells(downloaded(page, ".workbook")[1]) == cells((tmp_path / "answers.xlsx").read_bytes())


def cells(workbook):
    return list(openpyxl.load_workbook(io.BytesIO(workbook)).active.values)


def test_a_blank_list_is_a_list(page, write):
    page.click("text=Group list")
    page.select_option("#blank-kind", "worm")
    name, data = downloaded(page, ".blank button")
    give_files(page, ".choose", write(data, name))
    expect(page.locator(".answers tbody tr")).to_have_count(1)
