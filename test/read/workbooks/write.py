"""Writes the synthetic workbooks beside it. It needs openpyxl, XlsxWriter and LibreOffice; the tests do not."""
import datetime
import pathlib
import shutil
import subprocess
import tempfile

import openpyxl
import xlsxwriter
from xlsxwriter.utility import xl_col_to_name

HERE = pathlib.Path(__file__).parent
WIDTH = 60
HEADER = ["Matric No", "Name"] + [f"GEO{301 + column}" for column in range(WIDTH)] + ["Total", "Joined"]
NAMES = ["Zoë <O'Hara> & Co", "Ọlá Ṣàngó", "李明", "Two\nLines"]


def scores(row):
    """Each differs from its neighbours, and some are 0, fractions or blank."""
    return [None if (row + column) % 11 == 0 else (row * 37 + column * 13) % 101 + (column % 4) / 4 for column in range(WIDTH)]


def total(row):
    return f"=SUM(C{row + 3}:{xl_col_to_name(WIDTH + 1)}{row + 3})"


def with_xlsxwriter(path):
    with xlsxwriter.Workbook(path) as book:
        sheet, bold = book.add_worksheet("Marks & more"), book.add_format({"bold": True})
        sheet.merge_range(0, 0, 0, 29, "Synthetic results")
        sheet.write_row(1, 0, HEADER)
        for row, name in enumerate(NAMES):
            sheet.write_rich_string(row + 2, 0, "K/", bold, "10", str(row))
            sheet.write_row(row + 2, 1, [name, *scores(row)])
            sheet.write_formula(row + 2, WIDTH + 2, total(row), None, sum(filter(None, scores(row))))
            sheet.write_datetime(row + 2, WIDTH + 3, datetime.date(2024, 2, 26 + row), book.add_format({"num_format": "yyyy-mm-dd"}))
        other = book.add_worksheet("Other")
        other.merge_range("A1:A3", "down")
        other.merge_range("AA2:AC3", "block")
        other.write_row("B1", [True, "007", -1.5])
        other.write_formula("B2", '="a"&"b"', None, "ab")
        other.write("B3", 3)
        other.write("AAA9", "far")


def with_openpyxl(path):
    """It stores no result for a formula."""
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.append(["Synthetic results"])
    sheet.merge_cells("A1:AD1")
    sheet.append(HEADER)
    for row, name in enumerate(NAMES):
        sheet.append([f"K/10{row}", name, *scores(row), total(row), datetime.date(2024, 2, 26 + row)])
    sheet["AB9"] = "down"
    sheet.merge_cells("AB9:AB10")
    sheet["A10"] = False
    book.save(path)


with_xlsxwriter(HERE / "xlsxwriter.xlsx")
with_openpyxl(HERE / "openpyxl.xlsx")
with tempfile.TemporaryDirectory() as folder:
    subprocess.run(["soffice", "--headless", "--convert-to", "xlsx", "--outdir", folder, HERE / "xlsxwriter.xlsx"], check=True)
    shutil.move(f"{folder}/xlsxwriter.xlsx", HERE / "libreoffice.xlsx")
