<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fa" sourcelanguage="en">
  <context>
    <name>netdesign</name>
    <message>
      <source>There is no display to open a window on. `netdesign --help` lists what works without one.</source>
      <extracomment>desktop/app.py</extracomment>
      <translation>There is no display to open a window on. `netdesign --help` lists what works without one.</translation>
    </message>
    <message>
      <source>Autosave failed, so save your work yourself. %1</source>
      <extracomment>desktop/autosave.py: %1 = error</extracomment>
      <translation>ذخیره خودکار انجام نشد؛ کارتان را خودتان ذخیره کنید. %T1</translation>
    </message>
    <message>
      <source>Tables</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>جدول‌ها</translation>
    </message>
    <message>
      <source>Results</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>نتایج</translation>
    </message>
    <message>
      <source>Charts</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>نمودارها</translation>
    </message>
    <message>
      <source>Scenarios</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>سناریوها</translation>
    </message>
    <message>
      <source>Problems</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>اشکال‌ها</translation>
    </message>
    <message>
      <source>Select</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>انتخاب</translation>
    </message>
    <message>
      <source>Select a box</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>انتخاب با کادر</translation>
    </message>
    <message>
      <source>Pipeline</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>خط لوله</translation>
    </message>
    <message>
      <source>Road</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>جاده</translation>
    </message>
    <message>
      <source>Close a road</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>بستن جاده</translation>
    </message>
    <message>
      <source>Restricted zone</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>محدوده ممنوع</translation>
    </message>
    <message>
      <source>File</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>فایل</translation>
    </message>
    <message>
      <source>Edit</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>ویرایش</translation>
    </message>
    <message>
      <source>View</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>نما</translation>
    </message>
    <message>
      <source>Tools</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>ابزارها</translation>
    </message>
    <message>
      <source>Study</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>مطالعه</translation>
    </message>
    <message>
      <source>Run</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>اجرا</translation>
    </message>
    <message>
      <source>Stop</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>توقف</translation>
    </message>
    <message>
      <source>Sweep</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>تحلیل حساسیت</translation>
    </message>
    <message>
      <source>Adopt this plan</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>پذیرش این طرح</translation>
    </message>
    <message>
      <source>Help</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>راهنما</translation>
    </message>
    <message>
      <source>New project</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>پروژه جدید</translation>
    </message>
    <message>
      <source>Open</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>باز کردن</translation>
    </message>
    <message>
      <source>Open a recent project</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>باز کردن پروژهٔ اخیر</translation>
    </message>
    <message>
      <source>Save</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>ذخیره</translation>
    </message>
    <message>
      <source>Save as</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>ذخیره با نام</translation>
    </message>
    <message>
      <source>Import tables</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>وارد کردن جدول‌ها</translation>
    </message>
    <message>
      <source>Write a template workbook</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>ساخت کاربرگ الگو</translation>
    </message>
    <message>
      <source>Add a map</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>افزودن نقشه</translation>
    </message>
    <message>
      <source>Export map</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>خروجی نقشه</translation>
    </message>
    <message>
      <source>Export the map as in view</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>خروجی نقشه با نمای کنونی</translation>
    </message>
    <message>
      <source>Lay out the map, with a preview</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>صفحه‌آرایی نقشه با پیش‌نمایش</translation>
    </message>
    <message>
      <source>Write a report</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>تهیه گزارش</translation>
    </message>
    <message>
      <source>Export the results and inputs as a workbook</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>خروجی نتایج و ورودی‌ها در فایل اکسل</translation>
    </message>
    <message>
      <source>Export for a GIS</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>خروجی برای GIS</translation>
    </message>
    <message>
      <source>Export the result</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>خروجی نتیجه</translation>
    </message>
    <message>
      <source>Export the exact model</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>خروجی مدل دقیق</translation>
    </message>
    <message>
      <source>Export the tables as a case folder</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>خروجی جدول‌ها در پوشه مسئله</translation>
    </message>
    <message>
      <source>Close project</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>بستن پروژه</translation>
    </message>
    <message>
      <source>Quit</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>خروج</translation>
    </message>
    <message>
      <source>Help on this panel</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>راهنمای این بخش</translation>
    </message>
    <message>
      <source>Manual</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>راهنما (به انگلیسی)</translation>
    </message>
    <message>
      <source>Keyboard shortcuts</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>میان‌برهای صفحه‌کلید</translation>
    </message>
    <message>
      <source>The log file</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>فایل ثبت رویدادها</translation>
    </message>
    <message>
      <source>About</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>درباره</translation>
    </message>
    <message>
      <source>Undo</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>واگرد</translation>
    </message>
    <message>
      <source>Redo</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>ازنو</translation>
    </message>
    <message>
      <source>Delete the selected sites</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>حذف مکان‌های انتخاب‌شده</translation>
    </message>
    <message>
      <source>Find a town or site</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>جست‌وجوی شهر یا مکان</translation>
    </message>
    <message>
      <source>Project settings</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>تنظیمات پروژه</translation>
    </message>
    <message>
      <source>The whole project</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>کل پروژه</translation>
    </message>
    <message>
      <source>Online map tiles</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>نقشه برخط</translation>
    </message>
    <message>
      <source>Theme</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>پوسته</translation>
    </message>
    <message>
      <source>Language</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>زبان</translation>
    </message>
    <message>
      <source>Reset the layout</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>بازنشانی چیدمان</translation>
    </message>
    <message>
      <source>Next panel</source>
      <extracomment>desktop/commands.py</extracomment>
      <translation>بخش بعدی</translation>
    </message>
    <message>
      <source>That cannot be done yet.</source>
      <extracomment>desktop/decision_commands.py</extracomment>
      <translation>این کار هنوز ممکن نیست.</translation>
    </message>
    <message>
      <source>Pin the selected sites</source>
      <extracomment>desktop/decision_commands.py</extracomment>
      <translation>تخصیص ثابت مکان‌های انتخاب‌شده</translation>
    </message>
    <message>
      <source>Enter who serves them today</source>
      <extracomment>desktop/decision_commands.py</extracomment>
      <translation>ثبت تأمین‌کننده کنونی آن‌ها</translation>
    </message>
    <message>
      <source>Copy this plan into today's network</source>
      <extracomment>desktop/decision_commands.py</extracomment>
      <translation>کپی این طرح در شبکه کنونی</translation>
    </message>
    <message>
      <source>Score today's network</source>
      <extracomment>desktop/decision_commands.py</extracomment>
      <translation>ارزیابی شبکه کنونی</translation>
    </message>
    <message>
      <source>What if it fails?</source>
      <extracomment>desktop/decision_commands.py</extracomment>
      <translation>اگر از کار بیفتد چه می‌شود؟</translation>
    </message>
    <message>
      <source>Today's network</source>
      <extracomment>desktop/decision_commands.py</extracomment>
      <translation>شبکه کنونی</translation>
    </message>
    <message>
      <source>There is no finished plan yet. Press Run first.</source>
      <extracomment>desktop/decision_commands.py</extracomment>
      <translation>هنوز طرح کاملی وجود ندارد. نخست «اجرا» را بزنید.</translation>
    </message>
    <message>
      <source>Select the sites that are served, on the map or in a table.</source>
      <extracomment>desktop/decision_commands.py</extracomment>
      <translation>مکان‌هایی را که تأمین می‌شوند روی نقشه یا در جدول انتخاب کنید.</translation>
    </message>
    <message>
      <source>as in the plan on show</source>
      <extracomment>desktop/decision_commands.py</extracomment>
      <translation>مانند طرح در حال نمایش</translation>
    </message>
    <message>
      <source>anywhere: remove their rows</source>
      <extracomment>desktop/decision_commands.py</extracomment>
      <translation>از هر جا: ردیف‌هایشان حذف شود</translation>
    </message>
    <message>
      <source>Replace the rows that today's network has for this study?</source>
      <extracomment>desktop/decision_commands.py</extracomment>
      <translation>ردیف‌های شبکه کنونی برای این مطالعه جایگزین شوند؟</translation>
    </message>
    <message>
      <source>Replace</source>
      <extracomment>desktop/decision_commands.py</extracomment>
      <translation>جایگزینی</translation>
    </message>
    <message>
      <source>Copy the plan</source>
      <extracomment>desktop/decision_commands.py</extracomment>
      <translation>کپی طرح</translation>
    </message>
    <message>
      <source>Change the rows that differ today, then score today's network.</source>
      <extracomment>desktop/decision_commands.py</extracomment>
      <translation>ردیف‌هایی را که در وضع موجود فرق دارند تغییر دهید، سپس شبکه کنونی را ارزیابی کنید.</translation>
    </message>
    <message>
      <source>capital cost</source>
      <extracomment>desktop/dialogs/capital.py</extracomment>
      <translation>هزینه سرمایه‌ای</translation>
    </message>
    <message>
      <source>What it costs to build.</source>
      <extracomment>desktop/dialogs/capital.py</extracomment>
      <translation>هزینه احداث.</translation>
    </message>
    <message>
      <source>How many years it lasts.</source>
      <extracomment>desktop/dialogs/capital.py</extracomment>
      <translation>عمر مفید، به سال.</translation>
    </message>
    <message>
      <source>discount rate</source>
      <extracomment>desktop/dialogs/capital.py</extracomment>
      <translation>نرخ تنزیل</translation>
    </message>
    <message>
      <source>The yearly rate.</source>
      <extracomment>desktop/dialogs/capital.py</extracomment>
      <translation>نرخ سالانه.</translation>
    </message>
    <message>
      <source>From a capital cost</source>
      <extracomment>desktop/dialogs/capital.py</extracomment>
      <translation>محاسبه از هزینه سرمایه‌ای</translation>
    </message>
    <message>
      <source>The cost is spread over its life in equal yearly payments, as a loan would be.</source>
      <extracomment>desktop/dialogs/capital.py</extracomment>
      <translation>هزینه مانند وام، در اقساط سالانه برابر بر عمر مفید سرشکن می‌شود.</translation>
    </message>
    <message>
      <source>Use this cost</source>
      <extracomment>desktop/dialogs/capital.py</extracomment>
      <translation>استفاده از این هزینه</translation>
    </message>
    <message>
      <source>%1 %2 for the horizon of %3</source>
      <extracomment>desktop/dialogs/capital.py: %1 = readable(self.cost); %2 = self._unit; %3 = counted(self._days, 'day')</extracomment>
      <translation>%L1 %T2 برای افق %T3</translation>
    </message>
    <message>
      <source>%1 day</source>
      <extracomment>desktop/dialogs/capital.py: %1 = a count</extracomment>
      <translation>%L1 روز</translation>
    </message>
    <message>
      <source>%1 days</source>
      <extracomment>desktop/dialogs/capital.py: %1 = a count</extracomment>
      <translation>%L1 روز</translation>
    </message>
    <message>
      <source>A change</source>
      <extracomment>desktop/dialogs/change.py</extracomment>
      <translation>تغییر</translation>
    </message>
    <message>
      <source>In</source>
      <extracomment>desktop/dialogs/change.py</extracomment>
      <translation>در</translation>
    </message>
    <message>
      <source>Rows</source>
      <extracomment>desktop/dialogs/change.py</extracomment>
      <translation>ردیف‌ها</translation>
    </message>
    <message>
      <source>What</source>
      <extracomment>desktop/dialogs/change.py</extracomment>
      <translation>مورد</translation>
    </message>
    <message>
      <source>How</source>
      <extracomment>desktop/dialogs/change.py</extracomment>
      <translation>نحوه تغییر</translation>
    </message>
    <message>
      <source>Value</source>
      <extracomment>desktop/dialogs/change.py</extracomment>
      <translation>مقدار</translation>
    </message>
    <message>
      <source>Add</source>
      <extracomment>desktop/dialogs/change.py</extracomment>
      <translation>افزودن</translation>
    </message>
    <message>
      <source>the settings</source>
      <extracomment>desktop/dialogs/change.py</extracomment>
      <translation>تنظیمات</translation>
    </message>
    <message>
      <source>Set it to</source>
      <extracomment>desktop/dialogs/change.py</extracomment>
      <translation>برابر شود با</translation>
    </message>
    <message>
      <source>Multiply it by</source>
      <extracomment>desktop/dialogs/change.py</extracomment>
      <translation>ضرب شود در</translation>
    </message>
    <message>
      <source>Write the factor as 1.2 or +20%.</source>
      <extracomment>desktop/dialogs/change.py</extracomment>
      <translation>ضریب را به شکل 1.2 یا ‎+20% بنویسید.</translation>
    </message>
    <message>
      <source>Served from</source>
      <extracomment>desktop/dialogs/choices.py</extracomment>
      <translation>تأمین از</translation>
    </message>
    <message>
      <source>Compare on maps</source>
      <extracomment>desktop/dialogs/choices.py</extracomment>
      <translation>مقایسه روی نقشه</translation>
    </message>
    <message>
      <source>Import</source>
      <extracomment>desktop/dialogs/import_preview.py</extracomment>
      <translation>وارد کردن</translation>
    </message>
    <message>
      <source>Read this sheet as</source>
      <extracomment>desktop/dialogs/import_preview.py</extracomment>
      <translation>خواندن این برگه به‌عنوان</translation>
    </message>
    <message>
      <source>left out</source>
      <extracomment>desktop/dialogs/import_preview.py</extracomment>
      <translation>کنار گذاشته شد</translation>
    </message>
    <message>
      <source>Decide later</source>
      <extracomment>desktop/dialogs/import_preview.py</extracomment>
      <translation>بعداً تصمیم می‌گیرم</translation>
    </message>
    <message>
      <source>Leave it out</source>
      <extracomment>desktop/dialogs/import_preview.py</extracomment>
      <translation>کنار گذاشته شود</translation>
    </message>
    <message>
      <source>Add to its %1</source>
      <extracomment>desktop/dialogs/import_preview.py: %1 = counted(present, 'row')</extracomment>
      <translation>افزودن به %T1 موجود</translation>
    </message>
    <message>
      <source>%1 row</source>
      <extracomment>desktop/dialogs/import_preview.py: %1 = a count</extracomment>
      <translation>%L1 ردیف</translation>
    </message>
    <message>
      <source>%1 rows</source>
      <extracomment>desktop/dialogs/import_preview.py: %1 = a count</extracomment>
      <translation>%L1 ردیف</translation>
    </message>
    <message>
      <source>Replace its %1</source>
      <extracomment>desktop/dialogs/import_preview.py: %1 = counted(present, 'row')</extracomment>
      <translation>جایگزینی %T1 موجود</translation>
    </message>
    <message>
      <source>not read</source>
      <extracomment>desktop/dialogs/import_preview.py</extracomment>
      <translation>خوانده نشود</translation>
    </message>
    <message>
      <source>The meaning of %1</source>
      <extracomment>desktop/dialogs/import_preview.py: %1 = reader.headings[position]</extracomment>
      <translation>معنای %1</translation>
    </message>
    <message>
      <source>Export the map</source>
      <extracomment>desktop/dialogs/map_page.py</extracomment>
      <translation>خروجی نقشه</translation>
    </message>
    <message>
      <source>An inset of the country</source>
      <extracomment>desktop/dialogs/map_page.py</extracomment>
      <translation>نقشه کوچک کشور</translation>
    </message>
    <message>
      <source>Greyscale</source>
      <extracomment>desktop/dialogs/map_page.py</extracomment>
      <translation>سیاه‌وسفید</translation>
    </message>
    <message>
      <source>%1 dots an inch</source>
      <extracomment>desktop/dialogs/map_page.py: %1 = dpi</extracomment>
      <translation>%L1 نقطه در اینچ</translation>
    </message>
    <message>
      <source>The whole plan</source>
      <extracomment>desktop/dialogs/map_page.py</extracomment>
      <translation>کل طرح</translation>
    </message>
    <message>
      <source>As in the window</source>
      <extracomment>desktop/dialogs/map_page.py</extracomment>
      <translation>همانند پنجره</translation>
    </message>
    <message>
      <source>Title</source>
      <extracomment>desktop/dialogs/map_page.py</extracomment>
      <translation>عنوان</translation>
    </message>
    <message>
      <source>Paper</source>
      <extracomment>desktop/dialogs/map_page.py</extracomment>
      <translation>کاغذ</translation>
    </message>
    <message>
      <source>Resolution</source>
      <extracomment>desktop/dialogs/map_page.py</extracomment>
      <translation>وضوح</translation>
    </message>
    <message>
      <source>Extent</source>
      <extracomment>desktop/dialogs/map_page.py</extracomment>
      <translation>محدوده</translation>
    </message>
    <message>
      <source>Export</source>
      <extracomment>desktop/dialogs/map_page.py</extracomment>
      <translation>خروجی</translation>
    </message>
    <message>
      <source>Cancel</source>
      <extracomment>desktop/dialogs/messages.py</extracomment>
      <translation>انصراف</translation>
    </message>
    <message>
      <source>… and %1 more.</source>
      <extracomment>desktop/dialogs/messages.py: %1 = len(lines) - _MOST_SHOWN</extracomment>
      <translation>… و %L1 مورد دیگر.</translation>
    </message>
    <message>
      <source>Its name:</source>
      <extracomment>desktop/dialogs/messages.py</extracomment>
      <translation>نام:</translation>
    </message>
    <message>
      <source>That name is taken. Choose another.</source>
      <extracomment>desktop/dialogs/messages.py</extracomment>
      <translation>این نام قبلاً به کار رفته است. نام دیگری انتخاب کنید.</translation>
    </message>
    <message>
      <source>Optional</source>
      <extracomment>desktop/dialogs/new_project.py</extracomment>
      <translation>اختیاری</translation>
    </message>
    <message>
      <source>Iran</source>
      <extracomment>desktop/dialogs/new_project.py</extracomment>
      <translation>ایران</translation>
    </message>
    <message>
      <source>Country</source>
      <extracomment>desktop/dialogs/new_project.py</extracomment>
      <translation>کشور</translation>
    </message>
    <message>
      <source>Provinces</source>
      <extracomment>desktop/dialogs/new_project.py</extracomment>
      <translation>استان‌ها</translation>
    </message>
    <message>
      <source>Or a town</source>
      <extracomment>desktop/dialogs/new_project.py</extracomment>
      <translation>یا یک شهر</translation>
    </message>
    <message>
      <source>Tick none for the whole country. You can load your own maps later.</source>
      <extracomment>desktop/dialogs/new_project.py</extracomment>
      <translation>برای کل کشور، هیچ استانی را علامت نزنید. نقشه‌های خودتان را بعداً می‌توانید بیفزایید.</translation>
    </message>
    <message>
      <source>Create</source>
      <extracomment>desktop/dialogs/new_project.py</extracomment>
      <translation>ایجاد</translation>
    </message>
    <message>
      <source>%1 in %2, times</source>
      <extracomment>desktop/dialogs/sweep.py: %1 = field.title; %2 = table</extracomment>
      <translation>ضریب %T1 در %T2</translation>
    </message>
    <message>
      <source>Values, such as 1, 1.2, 1.4</source>
      <extracomment>desktop/dialogs/sweep.py</extracomment>
      <translation>مقادیر، مانند ⁨1, 1.2, 1.4⁩</translation>
    </message>
    <message>
      <source>nothing else</source>
      <extracomment>desktop/dialogs/sweep.py</extracomment>
      <translation>هیچ مورد دیگر</translation>
    </message>
    <message>
      <source>Export the charts</source>
      <extracomment>desktop/dialogs/sweep.py</extracomment>
      <translation>خروجی نمودارها</translation>
    </message>
    <message>
      <source>Each value gets a run of its own, of up to %1 s.</source>
      <extracomment>desktop/dialogs/sweep.py: %1 = request.seconds</extracomment>
      <translation>برای هر مقدار یک اجرای جداگانه انجام می‌شود، حداکثر %L1 ثانیه.</translation>
    </message>
    <message>
      <source>Each value gets a run of its own.</source>
      <extracomment>desktop/dialogs/sweep.py</extracomment>
      <translation>برای هر مقدار یک اجرای جداگانه انجام می‌شود.</translation>
    </message>
    <message>
      <source>Vary</source>
      <extracomment>desktop/dialogs/sweep.py</extracomment>
      <translation>تغییر در</translation>
    </message>
    <message>
      <source>Close</source>
      <extracomment>desktop/dialogs/sweep.py</extracomment>
      <translation>بستن</translation>
    </message>
    <message>
      <source>The sweep cannot run yet.</source>
      <extracomment>desktop/dialogs/sweep.py</extracomment>
      <translation>تحلیل حساسیت هنوز اجراشدنی نیست.</translation>
    </message>
    <message>
      <source>Impact radius, %1</source>
      <extracomment>desktop/dialogs/values.py: %1 = verbatim(str(row.get('id')))</extracomment>
      <translation>شعاع اثر %1</translation>
    </message>
    <message>
      <source>The study needs these figures. The shaded ones are starting values: rough guesses, in US dollars and tonnes for one year. Type your own over them, now or later.</source>
      <extracomment>desktop/dialogs/values.py</extracomment>
      <translation>مطالعه به این ارقام نیاز دارد. خانه‌های رنگی مقادیر اولیه‌اند: برآوردهایی تقریبی به دلار آمریکا و تن، برای یک سال. اکنون یا بعداً ارقام خودتان را به‌جای آن‌ها بنویسید.</translation>
    </message>
    <message>
      <source>Before the run</source>
      <extracomment>desktop/dialogs/values.py</extracomment>
      <translation>پیش از اجرا</translation>
    </message>
    <message>
      <source>Reading</source>
      <extracomment>desktop/dialogs/waiting.py</extracomment>
      <translation>در حال خواندن</translation>
    </message>
    <message>
      <source>Importing</source>
      <extracomment>desktop/dialogs/waiting.py</extracomment>
      <translation>در حال وارد کردن</translation>
    </message>
    <message>
      <source>Layers</source>
      <extracomment>desktop/docks.py</extracomment>
      <translation>لایه‌ها</translation>
    </message>
    <message>
      <source>Site</source>
      <extracomment>desktop/docks.py</extracomment>
      <translation>مکان</translation>
    </message>
    <message>
      <source>Tables and results</source>
      <extracomment>desktop/docks.py</extracomment>
      <translation>جدول‌ها و نتایج</translation>
    </message>
    <message>
      <source>Writing %1</source>
      <extracomment>desktop/export_commands.py: %1 = verbatim(path.name)</extracomment>
      <translation>در حال نوشتن %1</translation>
    </message>
    <message>
      <source>Nothing was exported.</source>
      <extracomment>desktop/export_commands.py</extracomment>
      <translation>خروجی گرفته نشد.</translation>
    </message>
    <message>
      <source>Exported %1</source>
      <extracomment>desktop/export_commands.py: %1 = verbatim(str(path))</extracomment>
      <translation>خروجی در %1 ذخیره شد</translation>
    </message>
    <message>
      <source>Nothing was written.</source>
      <extracomment>desktop/export_commands.py</extracomment>
      <translation>چیزی نوشته نشد.</translation>
    </message>
    <message>
      <source>There is no plan yet. Press Run first.</source>
      <extracomment>desktop/export_commands.py</extracomment>
      <translation>هنوز طرحی وجود ندارد. نخست «اجرا» را بزنید.</translation>
    </message>
    <message>
      <source>Export the chart</source>
      <extracomment>desktop/export_commands.py</extracomment>
      <translation>خروجی نمودار</translation>
    </message>
    <message>
      <source>Export a workbook</source>
      <extracomment>desktop/export_commands.py</extracomment>
      <translation>خروجی اکسل</translation>
    </message>
    <message>
      <source>Excel workbook</source>
      <extracomment>desktop/export_commands.py</extracomment>
      <translation>فایل اکسل</translation>
    </message>
    <message>
      <source>Exported.</source>
      <extracomment>desktop/export_commands.py</extracomment>
      <translation>خروجی گرفته شد.</translation>
    </message>
    <message>
      <source>%1 template</source>
      <extracomment>desktop/export_commands.py: %1 = study.name</extracomment>
      <translation>%1 template</translation>
    </message>
    <message>
      <source>Write a template</source>
      <extracomment>desktop/export_commands.py</extracomment>
      <translation>ساخت الگو</translation>
    </message>
    <message>
      <source>Wrote %1</source>
      <extracomment>desktop/export_commands.py: %1 = verbatim(str(path))</extracomment>
      <translation>%1 نوشته شد</translation>
    </message>
    <message>
      <source>Export the comparison</source>
      <extracomment>desktop/export_commands.py</extracomment>
      <translation>خروجی مقایسه</translation>
    </message>
    <message>
      <source>Result file</source>
      <extracomment>desktop/export_commands.py</extracomment>
      <translation>فایل نتیجه</translation>
    </message>
    <message>
      <source>Name a new folder for the tables</source>
      <extracomment>desktop/export_commands.py</extracomment>
      <translation>نام پوشه‌ای جدید برای جدول‌ها</translation>
    </message>
    <message>
      <source>A thread failed</source>
      <extracomment>desktop/faults.py</extracomment>
      <translation>A thread failed</translation>
    </message>
    <message>
      <source>Qt: %s</source>
      <extracomment>desktop/faults.py</extracomment>
      <translation>Qt: %s</translation>
    </message>
    <message>
      <source>A fault</source>
      <extracomment>desktop/faults.py</extracomment>
      <translation>A fault</translation>
    </message>
    <message>
      <source>Your project is still open: save it. The details, for a report to the developers, are in %1.</source>
      <extracomment>desktop/faults.py: %1 = log</extracomment>
      <translation>پروژه شما هنوز باز است؛ آن را ذخیره کنید. جزئیات خطا برای گزارش به سازندگان در %1 آمده است.</translation>
    </message>
    <message>
      <source>netdesign has a fault, and could not finish that.</source>
      <extracomment>desktop/faults.py</extracomment>
      <translation>netdesign دچار خطا شد و نتوانست این کار را به پایان برساند.</translation>
    </message>
    <message>
      <source>A study is still running. Leave it, and lose its plan?</source>
      <extracomment>desktop/file_commands.py</extracomment>
      <translation>مطالعه‌ای هنوز در حال اجراست. رها شود و طرح آن از دست برود؟</translation>
    </message>
    <message>
      <source>Leave it</source>
      <extracomment>desktop/file_commands.py</extracomment>
      <translation>رها شود</translation>
    </message>
    <message>
      <source>Save the changes to "%1"?</source>
      <extracomment>desktop/file_commands.py: %1 = verbatim(str(self._document.project.setting('name')))</extracomment>
      <translation>تغییرات «%1» ذخیره شود؟</translation>
    </message>
    <message>
      <source>Discard</source>
      <extracomment>desktop/file_commands.py</extracomment>
      <translation>دور ریختن</translation>
    </message>
    <message>
      <source>Projects, workbooks and case folders</source>
      <extracomment>desktop/file_commands.py</extracomment>
      <translation>پروژه‌ها، فایل‌های اکسل و پوشه‌های مسئله</translation>
    </message>
    <message>
      <source>It cannot be opened.</source>
      <extracomment>desktop/file_commands.py</extracomment>
      <translation>باز کردن آن ممکن نیست.</translation>
    </message>
    <message>
      <source>netdesign ended before "%1" was saved. Recover the work as it was at %2 %3?</source>
      <extracomment>desktop/file_commands.py: %1 = name; %2 = date; %3 = time</extracomment>
      <translation>برنامه پیش از ذخیره «%1» بسته شد. کار به وضعیت %2 ساعت %L3 بازیابی شود؟</translation>
    </message>
    <message>
      <source>Recover</source>
      <extracomment>desktop/file_commands.py</extracomment>
      <translation>بازیابی</translation>
    </message>
    <message>
      <source>Later</source>
      <extracomment>desktop/file_commands.py</extracomment>
      <translation>بعداً</translation>
    </message>
    <message>
      <source>Another window or program has saved %1 since you opened it. Save under a new name to keep both.</source>
      <extracomment>desktop/file_commands.py: %1 = verbatim(path.name)</extracomment>
      <translation>از وقتی %1 را باز کرده‌اید، پنجره یا برنامهٔ دیگری آن را ذخیره کرده است. برای نگه داشتن هر دو، با نامی تازه ذخیره کنید.</translation>
    </message>
    <message>
      <source>netdesign project</source>
      <extracomment>desktop/file_commands.py</extracomment>
      <translation>پروژه netdesign</translation>
    </message>
    <message>
      <source>Replace %1?</source>
      <extracomment>desktop/file_commands.py: %1 = path.name</extracomment>
      <translation>%1 جایگزین شود؟</translation>
    </message>
    <message>
      <source>The project was not saved.</source>
      <extracomment>desktop/file_commands.py</extracomment>
      <translation>پروژه ذخیره نشد.</translation>
    </message>
    <message>
      <source>Saved %1</source>
      <extracomment>desktop/file_commands.py: %1 = verbatim(str(path))</extracomment>
      <translation>%1 ذخیره شد</translation>
    </message>
    <message>
      <source>Maps</source>
      <extracomment>desktop/file_commands.py</extracomment>
      <translation>نقشه‌ها</translation>
    </message>
    <message>
      <source>A starting value, offered for want of your own figure. Type over it.</source>
      <extracomment>desktop/forms.py</extracomment>
      <translation>مقدار اولیه‌ای که در نبود رقم شما پیشنهاد شده است. رقم خودتان را به‌جای آن بنویسید.</translation>
    </message>
    <message>
      <source>If blank: %1.</source>
      <extracomment>desktop/forms.py: %1 = field.blank_means</extracomment>
      <translation>اگر خالی بماند: %T1.</translation>
    </message>
    <message>
      <source>Named %1 in files.</source>
      <extracomment>desktop/forms.py: %1 = field.name</extracomment>
      <translation>نام در فایل‌ها: %1</translation>
    </message>
    <message>
      <source>as usual for its kind</source>
      <extracomment>desktop/forms.py</extracomment>
      <translation>بنا بر نوع مکان</translation>
    </message>
    <message>
      <source>Work it out from a capital cost</source>
      <extracomment>desktop/forms.py</extracomment>
      <translation>محاسبه از هزینه سرمایه‌ای</translation>
    </message>
    <message>
      <source>Open source under the MIT licence. Built on Qt for Python (LGPL 3) and OR-Tools (Apache 2.0).</source>
      <extracomment>desktop/help_commands.py</extracomment>
      <translation>متن‌باز، با پروانه MIT. ساخته‌شده با Qt for Python (پروانه LGPL) و OR-Tools (پروانه Apache).</translation>
    </message>
    <message>
      <source>Font: Vazirmatn (OFL)</source>
      <extracomment>desktop/help_commands.py</extracomment>
      <translation>قلم: وزیرمتن (OFL)</translation>
    </message>
    <message>
      <source>Send this file with a report of a fault. It holds the messages that you saw, with any names in them.</source>
      <extracomment>desktop/help_commands.py</extracomment>
      <translation>این فایل را همراه گزارش خطا بفرستید. پیام‌هایی که دیده‌اید، با نام‌های درون آن‌ها، در این فایل است.</translation>
    </message>
    <message>
      <source>Open its folder</source>
      <extracomment>desktop/help_commands.py</extracomment>
      <translation>باز کردن پوشهٔ آن</translation>
    </message>
    <message>
      <source>netdesign %1</source>
      <extracomment>desktop/help_commands.py: %1 = netdesign.__version__</extracomment>
      <translation>netdesign %1</translation>
    </message>
    <message>
      <source>Checking the new rows</source>
      <extracomment>desktop/importer.py</extracomment>
      <translation>بررسی ردیف‌های جدید</translation>
    </message>
    <message>
      <source>Nothing was imported.</source>
      <extracomment>desktop/importer.py</extracomment>
      <translation>چیزی وارد نشد.</translation>
    </message>
    <message>
      <source>Choose it, or type its EPSG code.</source>
      <extracomment>desktop/importer.py</extracomment>
      <translation>آن را انتخاب کنید یا کد EPSG آن را بنویسید.</translation>
    </message>
    <message>
      <source>Imported, with these remarks.</source>
      <extracomment>desktop/importer.py</extracomment>
      <translation>با این نکته‌ها وارد شد.</translation>
    </message>
    <message>
      <source>Import %1</source>
      <extracomment>desktop/importer.py: %1 = verbatim(what)</extracomment>
      <translation>وارد کردن %1</translation>
    </message>
    <message>
      <source>Imported %1</source>
      <extracomment>desktop/importer.py: %1 = verbatim(what)</extracomment>
      <translation>%1 وارد شد</translation>
    </message>
    <message>
      <source>What are the points, where no column tells their kind?</source>
      <extracomment>desktop/importer.py</extracomment>
      <translation>نقطه‌هایی که نوعشان در ستونی نیامده، از چه نوعی هستند؟</translation>
    </message>
    <message>
      <source>English</source>
      <extracomment>desktop/language.py</extracomment>
      <translation>English</translation>
    </message>
    <message>
      <source>Persian digits</source>
      <extracomment>desktop/language.py</extracomment>
      <translation>ارقام فارسی</translation>
    </message>
    <message>
      <source>Latin digits</source>
      <extracomment>desktop/language.py</extracomment>
      <translation>ارقام لاتین</translation>
    </message>
    <message>
      <source>Search the manual</source>
      <extracomment>desktop/manual.py</extracomment>
      <translation>جست‌وجو در راهنما</translation>
    </message>
    <message>
      <source>No page has that text.</source>
      <extracomment>desktop/manual.py</extracomment>
      <translation>این متن در هیچ صفحه‌ای نیست.</translation>
    </message>
    <message>
      <source>Back</source>
      <extracomment>desktop/manual.py</extracomment>
      <translation>بازگشت</translation>
    </message>
    <message>
      <source>Map</source>
      <extracomment>desktop/map/canvas.py</extracomment>
      <translation>نقشه</translation>
    </message>
    <message>
      <source>Draw a road</source>
      <extracomment>desktop/map/editor.py</extracomment>
      <translation>رسم جاده</translation>
    </message>
    <message>
      <source>Draw a restricted zone</source>
      <extracomment>desktop/map/editor.py</extracomment>
      <translation>رسم محدوده ممنوع</translation>
    </message>
    <message>
      <source>Click a site to select it, and drag it to move it. Drag the map to pan; with Shift, to select a box.</source>
      <extracomment>desktop/map/editor.py</extracomment>
      <translation>برای انتخاب مکان روی آن کلیک کنید و برای جابه‌جایی آن را بکشید. کشیدن نقشه آن را حرکت می‌دهد و همراه با Shift، کادر انتخاب می‌کشد.</translation>
    </message>
    <message>
      <source>Drag a box round the sites to select.</source>
      <extracomment>desktop/map/editor.py</extracomment>
      <translation>دور مکان‌های موردنظر کادر بکشید.</translation>
    </message>
    <message>
      <source>Click the map to place a %1. Esc ends.</source>
      <extracomment>desktop/map/editor.py: %1 = kind_title(kind).lower()</extracomment>
      <translation>برای قرار دادن %T1 روی نقشه کلیک کنید. پایان با Esc.</translation>
    </message>
    <message>
      <source>Click one site and then another to join them by an existing pipeline. Esc ends.</source>
      <extracomment>desktop/map/editor.py</extracomment>
      <translation>روی یک مکان و سپس مکانی دیگر کلیک کنید تا با خط لوله موجود به هم وصل شوند. پایان با Esc.</translation>
    </message>
    <message>
      <source>Click along the road, and double-click its last point. Backspace takes a point back, and Esc cancels.</source>
      <extracomment>desktop/map/editor.py</extracomment>
      <translation>در امتداد جاده کلیک و روی نقطه آخر دوبار کلیک کنید. Backspace آخرین نقطه را برمی‌دارد و Esc لغو می‌کند.</translation>
    </message>
    <message>
      <source>Click on one side of a road and then on the other. No truck crosses that line. Esc ends.</source>
      <extracomment>desktop/map/editor.py</extracomment>
      <translation>در یک سوی جاده و سپس در سوی دیگر کلیک کنید. هیچ نفتکشی از این خط نمی‌گذرد. پایان با Esc.</translation>
    </message>
    <message>
      <source>Click round the area that trucks must keep out of, and double-click its last corner. Esc cancels.</source>
      <extracomment>desktop/map/editor.py</extracomment>
      <translation>دور محدوده‌ای که نفتکش‌ها نباید وارد آن شوند کلیک و روی گوشه آخر دوبار کلیک کنید. لغو با Esc.</translation>
    </message>
    <message>
      <source>Delete %1</source>
      <extracomment>desktop/map/editor.py: %1 = counted(len(rows), 'site')</extracomment>
      <translation>حذف %T1</translation>
    </message>
    <message>
      <source>%1 site</source>
      <extracomment>desktop/map/editor.py: %1 = a count</extracomment>
      <translation>%L1 مکان</translation>
    </message>
    <message>
      <source>%1 sites</source>
      <extracomment>desktop/map/editor.py: %1 = a count</extracomment>
      <translation>%L1 مکان</translation>
    </message>
    <message>
      <source>Place a %1</source>
      <extracomment>desktop/map/editor.py: %1 = kind_title(self.tool).lower()</extracomment>
      <translation>قرار دادن %T1</translation>
    </message>
    <message>
      <source>Draw a pipeline</source>
      <extracomment>desktop/map/editor.py</extracomment>
      <translation>رسم خط لوله</translation>
    </message>
    <message>
      <source>Move %1</source>
      <extracomment>desktop/map/editor.py: %1 = counted(len(changes), 'site')</extracomment>
      <translation>جابه‌جایی %T1</translation>
    </message>
    <message>
      <source>Play</source>
      <extracomment>desktop/map/focus_bar.py</extracomment>
      <translation>پخش</translation>
    </message>
    <message>
      <source>All days</source>
      <extracomment>desktop/map/focus_bar.py</extracomment>
      <translation>همه روزها</translation>
    </message>
    <message>
      <source>Product</source>
      <extracomment>desktop/map/focus_bar.py</extracomment>
      <translation>فرآورده</translation>
    </message>
    <message>
      <source>Day</source>
      <extracomment>desktop/map/focus_bar.py</extracomment>
      <translation>روز</translation>
    </message>
    <message>
      <source>All products</source>
      <extracomment>desktop/map/focus_bar.py</extracomment>
      <translation>همه فرآورده‌ها</translation>
    </message>
    <message>
      <source>Day %1 of %2</source>
      <extracomment>desktop/map/focus_bar.py: %1 = focus.day; %2 = days</extracomment>
      <translation>روز %L1 از %L2</translation>
    </message>
    <message>
      <source>Whole horizon</source>
      <extracomment>desktop/map/focus_bar.py</extracomment>
      <translation>کل افق</translation>
    </message>
    <message>
      <source>Pause</source>
      <extracomment>desktop/map/focus_bar.py</extracomment>
      <translation>مکث</translation>
    </message>
    <message>
      <source>Legend, %1 of %2</source>
      <extracomment>desktop/map/furniture.py: %1 = len(keys); %2 = len(scene.keys)</extracomment>
      <translation>راهنمای نقشه، %L1 از %L2</translation>
    </message>
    <message>
      <source>Legend</source>
      <extracomment>desktop/map/furniture.py</extracomment>
      <translation>راهنمای نقشه</translation>
    </message>
    <message>
      <source>Nothing has that name</source>
      <extracomment>desktop/map/search.py</extracomment>
      <translation>چیزی با این نام پیدا نشد</translation>
    </message>
    <message>
      <source>%1 (site)</source>
      <extracomment>desktop/map/search.py: %1 = m.text</extracomment>
      <translation>%1 (مکان)</translation>
    </message>
    <message>
      <source>Online map</source>
      <extracomment>desktop/map/tiles.py</extracomment>
      <translation>نقشه برخط</translation>
    </message>
    <message>
      <source>Tiles: © OpenStreetMap contributors</source>
      <extracomment>desktop/map/tiles.py</extracomment>
      <translation>نقشه پایه: © مشارکت‌کنندگان OpenStreetMap</translation>
    </message>
    <message>
      <source>The online map cannot be reached, so the offline one is shown.</source>
      <extracomment>desktop/map/tiles.py</extracomment>
      <translation>نقشه برخط در دسترس نیست؛ نقشه داخلی نمایش داده می‌شود.</translation>
    </message>
    <message>
      <source>Risk</source>
      <extracomment>desktop/map/view.py</extracomment>
      <translation>ریسک</translation>
    </message>
    <message>
      <source>Best so far · %1</source>
      <extracomment>desktop/map/view.py: %1 = describe_run(shown.run, shown.number)</extracomment>
      <translation>بهترین طرح تاکنون · %T1</translation>
    </message>
    <message>
      <source>Choose a kind of site in the toolbar and click the map, or import your tables.</source>
      <extracomment>desktop/map/view.py</extracomment>
      <translation>نوع مکان را از نوار ابزار انتخاب و روی نقشه کلیک کنید، یا جدول‌هایتان را وارد کنید.</translation>
    </message>
    <message>
      <source>Select a site, and type its supply or demand on the right.</source>
      <extracomment>desktop/map/view.py</extracomment>
      <translation>مکانی را انتخاب کنید و عرضه یا تقاضای آن را در سمت چپ بنویسید.</translation>
    </message>
    <message>
      <source>Press Run to find a plan.</source>
      <extracomment>desktop/map/view.py</extracomment>
      <translation>برای یافتن طرح، «اجرا» را بزنید.</translation>
    </message>
    <message>
      <source>Out of date: run again</source>
      <extracomment>desktop/map/view.py</extracomment>
      <translation>به‌روز نیست: دوباره اجرا کنید</translation>
    </message>
    <message>
      <source>%1: see Results &gt; Notes</source>
      <extracomment>desktop/map/view.py: %1 = counted(len(notes), 'note')</extracomment>
      <translation>%T1: بخش یادداشت‌ها در نتایج را ببینید</translation>
    </message>
    <message>
      <source>%1 note</source>
      <extracomment>desktop/map/view.py: %1 = a count</extracomment>
      <translation>%L1 یادداشت</translation>
    </message>
    <message>
      <source>%1 notes</source>
      <extracomment>desktop/map/view.py: %1 = a count</extracomment>
      <translation>%L1 یادداشت</translation>
    </message>
    <message>
      <source>Fit</source>
      <extracomment>desktop/map/view.py</extracomment>
      <translation>همه</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <extracomment>desktop/map/view.py</extracomment>
      <translation>بزرگ‌نمایی</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <extracomment>desktop/map/view.py</extracomment>
      <translation>کوچک‌نمایی</translation>
    </message>
    <message>
      <source>Show the whole project</source>
      <extracomment>desktop/map/view.py</extracomment>
      <translation>نمایش کل پروژه</translation>
    </message>
    <message>
      <source>No plan yet. Press Run; with the objective Pareto front, you can choose among plans here.</source>
      <extracomment>desktop/panels/charts.py</extracomment>
      <translation>هنوز طرحی وجود ندارد. «اجرا» را بزنید؛ با هدف «جبهه پارتو» می‌توانید در اینجا از میان طرح‌ها انتخاب کنید.</translation>
    </message>
    <message>
      <source>Click a plan to see it.</source>
      <extracomment>desktop/panels/charts.py</extracomment>
      <translation>برای دیدن هر طرح روی آن کلیک کنید.</translation>
    </message>
    <message>
      <source>Copy</source>
      <extracomment>desktop/panels/grid.py</extracomment>
      <translation>کپی</translation>
    </message>
    <message>
      <source>Copy with headings</source>
      <extracomment>desktop/panels/grid.py</extracomment>
      <translation>کپی با سرستون‌ها</translation>
    </message>
    <message>
      <source>Required. %1</source>
      <extracomment>desktop/panels/input_model.py: %1 = field_tip(field)</extracomment>
      <translation>الزامی. %T1</translation>
    </message>
    <message>
      <source>Change %1</source>
      <extracomment>desktop/panels/input_model.py: %1 = field.name</extracomment>
      <translation>تغییر %T1</translation>
    </message>
    <message>
      <source>Cut</source>
      <extracomment>desktop/panels/inputs.py</extracomment>
      <translation>برش</translation>
    </message>
    <message>
      <source>Paste</source>
      <extracomment>desktop/panels/inputs.py</extracomment>
      <translation>چسباندن</translation>
    </message>
    <message>
      <source>Clear</source>
      <extracomment>desktop/panels/inputs.py</extracomment>
      <translation>پاک کردن</translation>
    </message>
    <message>
      <source>Fill down</source>
      <extracomment>desktop/panels/inputs.py</extracomment>
      <translation>پر کردن به پایین</translation>
    </message>
    <message>
      <source>Delete rows</source>
      <extracomment>desktop/panels/inputs.py</extracomment>
      <translation>حذف ردیف‌ها</translation>
    </message>
    <message>
      <source>Sort by this column</source>
      <extracomment>desktop/panels/inputs.py</extracomment>
      <translation>مرتب‌سازی با این ستون</translation>
    </message>
    <message>
      <source>Clear cells</source>
      <extracomment>desktop/panels/inputs.py</extracomment>
      <translation>پاک کردن خانه‌ها</translation>
    </message>
    <message>
      <source>Cut cells</source>
      <extracomment>desktop/panels/inputs.py</extracomment>
      <translation>برش خانه‌ها</translation>
    </message>
    <message>
      <source>Sort by %1</source>
      <extracomment>desktop/panels/inputs.py: %1 = name</extracomment>
      <translation>مرتب‌سازی با %T1</translation>
    </message>
    <message>
      <source>Type in the row below, or paste from a spreadsheet.</source>
      <extracomment>desktop/panels/inputs.py</extracomment>
      <translation>در ردیف زیر بنویسید یا از صفحه‌گسترده بچسبانید.</translation>
    </message>
    <message>
      <source>The chosen study does not read it.</source>
      <extracomment>desktop/panels/inputs.py</extracomment>
      <translation>مطالعه انتخاب‌شده آن را نمی‌خواند.</translation>
    </message>
    <message>
      <source>Background</source>
      <extracomment>desktop/panels/layers.py</extracomment>
      <translation>پس‌زمینه</translation>
    </message>
    <message>
      <source>Roads, before the atlas's</source>
      <extracomment>desktop/panels/layers.py</extracomment>
      <translation>جاده، مقدم بر اطلس</translation>
    </message>
    <message>
      <source>Extra roads</source>
      <extracomment>desktop/panels/layers.py</extracomment>
      <translation>جاده‌های تکمیلی</translation>
    </message>
    <message>
      <source>Barriers across roads</source>
      <extracomment>desktop/panels/layers.py</extracomment>
      <translation>راه‌بندها</translation>
    </message>
    <message>
      <source>Restricted zones</source>
      <extracomment>desktop/panels/layers.py</extracomment>
      <translation>محدوده‌های ممنوع</translation>
    </message>
    <message>
      <source>Use as</source>
      <extracomment>desktop/panels/layers.py</extracomment>
      <translation>کاربرد</translation>
    </message>
    <message>
      <source>Labels</source>
      <extracomment>desktop/panels/layers.py</extracomment>
      <translation>برچسب‌ها</translation>
    </message>
    <message>
      <source>Colour by</source>
      <extracomment>desktop/panels/layers.py</extracomment>
      <translation>رنگ‌بندی با</translation>
    </message>
    <message>
      <source>Accident rate</source>
      <extracomment>desktop/panels/layers.py</extracomment>
      <translation>نرخ حادثه</translation>
    </message>
    <message>
      <source>People</source>
      <extracomment>desktop/panels/layers.py</extracomment>
      <translation>جمعیت</translation>
    </message>
    <message>
      <source>Up</source>
      <extracomment>desktop/panels/layers.py</extracomment>
      <translation>بالا</translation>
    </message>
    <message>
      <source>Down</source>
      <extracomment>desktop/panels/layers.py</extracomment>
      <translation>پایین</translation>
    </message>
    <message>
      <source>Shown on exports</source>
      <extracomment>desktop/panels/layers.py</extracomment>
      <translation>در خروجی‌ها می‌آید</translation>
    </message>
    <message>
      <source>Credit</source>
      <extracomment>desktop/panels/layers.py</extracomment>
      <translation>منبع</translation>
    </message>
    <message>
      <source>Remove this map</source>
      <extracomment>desktop/panels/layers.py</extracomment>
      <translation>حذف این نقشه</translation>
    </message>
    <message>
      <source>Opacity</source>
      <extracomment>desktop/panels/layers.py</extracomment>
      <translation>پررنگی</translation>
    </message>
    <message>
      <source>None</source>
      <extracomment>desktop/panels/layers.py</extracomment>
      <translation>هیچ</translation>
    </message>
    <message>
      <source>Make sites of it</source>
      <extracomment>desktop/panels/layers.py</extracomment>
      <translation>تبدیل به مکان</translation>
    </message>
    <message>
      <source>Make pipelines of it</source>
      <extracomment>desktop/panels/layers.py</extracomment>
      <translation>تبدیل به خط لوله</translation>
    </message>
    <message>
      <source>Change the layers</source>
      <extracomment>desktop/panels/layers.py</extracomment>
      <translation>تغییر لایه‌ها</translation>
    </message>
    <message>
      <source>Reorder the layers</source>
      <extracomment>desktop/panels/layers.py</extracomment>
      <translation>تغییر ترتیب لایه‌ها</translation>
    </message>
    <message>
      <source>Change a layer's opacity</source>
      <extracomment>desktop/panels/layers.py</extracomment>
      <translation>تغییر پررنگی لایه</translation>
    </message>
    <message>
      <source>Remove %1</source>
      <extracomment>desktop/panels/layers.py: %1 = verbatim(layer.name)</extracomment>
      <translation>حذف %1</translation>
    </message>
    <message>
      <source>No problems in the input. Press Run.</source>
      <extracomment>desktop/panels/problems.py</extracomment>
      <translation>ورودی‌ها اشکالی ندارند. «اجرا» را بزنید.</translation>
    </message>
    <message>
      <source>… and %1 more, which show as these are mended.</source>
      <extracomment>desktop/panels/problems.py: %1 = len(findings) - _MOST</extracomment>
      <translation>… و %L1 مورد دیگر که با رفع این‌ها نمایان می‌شوند.</translation>
    </message>
    <message>
      <source>Choose</source>
      <extracomment>desktop/panels/problems.py</extracomment>
      <translation>انتخاب</translation>
    </message>
    <message>
      <source>Rename</source>
      <extracomment>desktop/panels/results.py</extracomment>
      <translation>تغییر نام</translation>
    </message>
    <message>
      <source>Delete</source>
      <extracomment>desktop/panels/results.py</extracomment>
      <translation>حذف</translation>
    </message>
    <message>
      <source>Export to Excel</source>
      <extracomment>desktop/panels/results.py</extracomment>
      <translation>خروجی اکسل</translation>
    </message>
    <message>
      <source>No plan yet. Press Run, and its tables appear here.</source>
      <extracomment>desktop/panels/results.py</extracomment>
      <translation>هنوز طرحی وجود ندارد. «اجرا» را بزنید تا جدول‌های آن در اینجا بیاید.</translation>
    </message>
    <message>
      <source>Rename the run</source>
      <extracomment>desktop/panels/results.py</extracomment>
      <translation>تغییر نام اجرا</translation>
    </message>
    <message>
      <source>Rename a run</source>
      <extracomment>desktop/panels/results.py</extracomment>
      <translation>تغییر نام اجرا</translation>
    </message>
    <message>
      <source>Delete a run</source>
      <extracomment>desktop/panels/results.py</extracomment>
      <translation>حذف اجرا</translation>
    </message>
    <message>
      <source>Add a change</source>
      <extracomment>desktop/panels/scenarios.py</extracomment>
      <translation>افزودن تغییر</translation>
    </message>
    <message>
      <source>Switch off the selected sites</source>
      <extracomment>desktop/panels/scenarios.py</extracomment>
      <translation>غیرفعال کردن مکان‌های انتخاب‌شده</translation>
    </message>
    <message>
      <source>Remove</source>
      <extracomment>desktop/panels/scenarios.py</extracomment>
      <translation>حذف</translation>
    </message>
    <message>
      <source>Run all</source>
      <extracomment>desktop/panels/scenarios.py</extracomment>
      <translation>اجرای همه</translation>
    </message>
    <message>
      <source>New</source>
      <extracomment>desktop/panels/scenarios.py</extracomment>
      <translation>جدید</translation>
    </message>
    <message>
      <source>A scenario is a set of changes to the project, such as more demand or a closed depot.</source>
      <extracomment>desktop/panels/scenarios.py</extracomment>
      <translation>سناریو مجموعه‌ای از تغییرات در پروژه است، مانند تقاضای بیشتر یا تعطیلی یک انبار.</translation>
    </message>
    <message>
      <source>The base</source>
      <extracomment>desktop/panels/scenarios.py</extracomment>
      <translation>حالت پایه</translation>
    </message>
    <message>
      <source>New scenario</source>
      <extracomment>desktop/panels/scenarios.py</extracomment>
      <translation>سناریوی جدید</translation>
    </message>
    <message>
      <source>Add a scenario</source>
      <extracomment>desktop/panels/scenarios.py</extracomment>
      <translation>افزودن سناریو</translation>
    </message>
    <message>
      <source>Change a scenario</source>
      <extracomment>desktop/panels/scenarios.py</extracomment>
      <translation>تغییر سناریو</translation>
    </message>
    <message>
      <source>Remove a change</source>
      <extracomment>desktop/panels/scenarios.py</extracomment>
      <translation>حذف تغییر</translation>
    </message>
    <message>
      <source>Remove a scenario</source>
      <extracomment>desktop/panels/scenarios.py</extracomment>
      <translation>حذف سناریو</translation>
    </message>
    <message>
      <source>Click a site on the map to see and change it, with its supply and demand.</source>
      <extracomment>desktop/panels/site.py</extracomment>
      <translation>برای دیدن و ویرایش یک مکان و عرضه و تقاضای آن، در نقشه روی آن کلیک کنید.</translation>
    </message>
    <message>
      <source>Add a product</source>
      <extracomment>desktop/panels/site.py</extracomment>
      <translation>افزودن فرآورده</translation>
    </message>
    <message>
      <source>The sum of several rows. Change them in the %1 table.</source>
      <extracomment>desktop/panels/site.py: %1 = table</extracomment>
      <translation>جمع چند ردیف است. آن‌ها را در جدول %T1 تغییر دهید.</translation>
    </message>
    <message>
      <source>%1 of %2</source>
      <extracomment>desktop/panels/site.py: %1 = table; %2 = verbatim(product)</extracomment>
      <translation>%1 of %2</translation>
    </message>
    <message>
      <source>For the whole solve.</source>
      <extracomment>desktop/panels/study.py</extracomment>
      <translation>برای کل فرایند حل.</translation>
    </message>
    <message>
      <source>%1 s, unless the iterations or a published method's own budget end the run</source>
      <extracomment>desktop/panels/study.py: %1 = USUAL_TIME_LIMIT</extracomment>
      <translation>%L1 ثانیه، مگر آنکه تعداد تکرار یا بودجهٔ روش منتشرشده اجرا را پایان دهد</translation>
    </message>
    <message>
      <source>End after so many, with the same plan every time.</source>
      <extracomment>desktop/panels/study.py</extracomment>
      <translation>پس از این تعداد پایان می‌یابد و هر بار همان طرح به دست می‌آید.</translation>
    </message>
    <message>
      <source>no limit</source>
      <extracomment>desktop/panels/study.py</extracomment>
      <translation>نامحدود</translation>
    </message>
    <message>
      <source>A single objective leaves ties to the others. A compromise is the plan nearest to each objective's own best. A Pareto front is all the plans that cannot be bettered in one objective without loss in another.</source>
      <extracomment>desktop/panels/study.py</extracomment>
      <translation>با یک هدف، در حالت تساوی هدف‌های دیگر تعیین‌کننده‌اند. طرح مصالحه‌ای نزدیک‌ترین طرح به بهترین مقدار هر هدف است. جبهه پارتو همه طرح‌هایی است که بهبود یک هدف در آن‌ها بدون بدتر شدن هدفی دیگر ممکن نیست.</translation>
    </message>
    <message>
      <source>Find a plan (F5)</source>
      <extracomment>desktop/panels/study.py</extracomment>
      <translation>یافتن طرح (F5)</translation>
    </message>
    <message>
      <source>Stop, and keep the best plan so far (Shift+F5)</source>
      <extracomment>desktop/panels/study.py</extracomment>
      <translation>توقف و نگه‌داشتن بهترین طرح تاکنون (Shift+F5)</translation>
    </message>
    <message>
      <source>Shaded figures are starting values.</source>
      <extracomment>desktop/panels/study.py</extracomment>
      <translation>ارقام رنگی مقادیر اولیه‌اند.</translation>
    </message>
    <message>
      <source>Objective</source>
      <extracomment>desktop/panels/study.py</extracomment>
      <translation>هدف</translation>
    </message>
    <message>
      <source>The study cannot run yet.</source>
      <extracomment>desktop/panels/study.py</extracomment>
      <translation>مطالعه هنوز اجراشدنی نیست.</translation>
    </message>
    <message>
      <source>Nothing was adopted.</source>
      <extracomment>desktop/panels/study.py</extracomment>
      <translation>طرحی پذیرفته نشد.</translation>
    </message>
    <message>
      <source>No</source>
      <extracomment>desktop/panels/study.py</extracomment>
      <translation>خیر</translation>
    </message>
    <message>
      <source>Yes</source>
      <extracomment>desktop/panels/study.py</extracomment>
      <translation>بله</translation>
    </message>
    <message>
      <source>Adopt the plan</source>
      <extracomment>desktop/panels/study.py</extracomment>
      <translation>پذیرش طرح</translation>
    </message>
    <message>
      <source>What the plan builds now exists in the project.</source>
      <extracomment>desktop/panels/study.py</extracomment>
      <translation>آنچه طرح احداث می‌کند اکنون در پروژه موجود است.</translation>
    </message>
    <message>
      <source>Fill in missing figures</source>
      <extracomment>desktop/panels/study.py</extracomment>
      <translation>تکمیل ارقام ناموجود</translation>
    </message>
    <message>
      <source>The run gave no plan.</source>
      <extracomment>desktop/panels/study.py</extracomment>
      <translation>اجرا به طرحی نرسید.</translation>
    </message>
    <message>
      <source>Scroll to zoom, with Ctrl for the rows alone. Drag to move, and double-click to see all.</source>
      <extracomment>desktop/panels/timeline_mouse.py</extracomment>
      <translation>بزرگ‌نمایی با چرخ ماوس، و با Ctrl فقط برای ردیف‌ها. برای حرکت بکشید و برای دیدن همه دوبار کلیک کنید.</translation>
    </message>
    <message>
      <source>It has %1 columns, and %2 fit here. Paste further left, or copy the headings too.</source>
      <extracomment>desktop/pasting.py: %1 = width; %2 = len(names)</extracomment>
      <translation>%L1 ستون دارد و در اینجا %L2 ستون جا می‌شود. از ستونی جلوتر بچسبانید یا سرستون‌ها را هم کپی کنید.</translation>
    </message>
    <message>
      <source>the pasted cells</source>
      <extracomment>desktop/pasting.py</extracomment>
      <translation>خانه‌های چسبانده‌شده</translation>
    </message>
    <message>
      <source>Nothing was pasted.</source>
      <extracomment>desktop/pasting.py</extracomment>
      <translation>چیزی چسبانده نشد.</translation>
    </message>
    <message>
      <source>Pasted, with these remarks.</source>
      <extracomment>desktop/pasting.py</extracomment>
      <translation>با این نکته‌ها چسبانده شد.</translation>
    </message>
    <message>
      <source>Running %s by %s</source>
      <extracomment>desktop/runner.py</extracomment>
      <translation>Running %s by %s</translation>
    </message>
    <message>
      <source>Follow up %1</source>
      <extracomment>desktop/runner.py: %1 = run.name</extracomment>
      <translation>تحلیل تکمیلی %1</translation>
    </message>
    <message>
      <source>Run %1</source>
      <extracomment>desktop/runner.py: %1 = run.study</extracomment>
      <translation>اجرای %T1</translation>
    </message>
    <message>
      <source>The run ended %s after %.1f s</source>
      <extracomment>desktop/runner.py</extracomment>
      <translation>The run ended %s after %.1f s</translation>
    </message>
    <message>
      <source>Projects that you save are listed here.</source>
      <extracomment>desktop/start_page.py</extracomment>
      <translation>پروژه‌هایی که ذخیره می‌کنید در اینجا می‌آیند.</translation>
    </message>
    <message>
      <source>Open a project or workbook</source>
      <extracomment>desktop/start_page.py</extracomment>
      <translation>باز کردن پروژه یا فایل اکسل</translation>
    </message>
    <message>
      <source>Recent</source>
      <extracomment>desktop/start_page.py</extracomment>
      <translation>پروژه‌های اخیر</translation>
    </message>
    <message>
      <source>Examples</source>
      <extracomment>desktop/start_page.py</extracomment>
      <translation>نمونه‌ها</translation>
    </message>
    <message>
      <source>Plan fuel distribution on a map. It all works offline.</source>
      <extracomment>desktop/start_page.py</extracomment>
      <translation>برنامه‌ریزی توزیع سوخت روی نقشه، بی‌نیاز از اینترنت.</translation>
    </message>
    <message>
      <source>Open the example %1</source>
      <extracomment>desktop/start_page.py: %1 = name</extracomment>
      <translation>باز کردن نمونه %1</translation>
    </message>
    <message>
      <source>As the system</source>
      <extracomment>desktop/theme.py</extracomment>
      <translation>مطابق سیستم</translation>
    </message>
    <message>
      <source>Light</source>
      <extracomment>desktop/theme.py</extracomment>
      <translation>روشن</translation>
    </message>
    <message>
      <source>Dark</source>
      <extracomment>desktop/theme.py</extracomment>
      <translation>تیره</translation>
    </message>
    <message>
      <source>Vazirmatn</source>
      <extracomment>desktop/theme.py</extracomment>
      <translation>Vazirmatn</translation>
    </message>
    <message>
      <source>Fusion</source>
      <extracomment>desktop/theme.py</extracomment>
      <translation>Fusion</translation>
    </message>
    <message>
      <source>Problems (%1)</source>
      <extracomment>desktop/window.py: %1 = count</extracomment>
      <translation>اشکال‌ها (%L1)</translation>
    </message>
    <message>
      <source>Change the project's settings</source>
      <extracomment>desktop/window.py</extracomment>
      <translation>تغییر تنظیمات پروژه</translation>
    </message>
    <message>
      <source>%1: holds a run of the study "%2", which is not installed. Install its add-on.</source>
      <extracomment>netdesign/api.py: %1 = source; %2 = unknown</extracomment>
      <translation>%1: اجرایی از مطالعهٔ «%2» دارد که نصب نشده است. افزونهٔ آن را نصب کنید.</translation>
    </message>
    <message>
      <source>%1: a project file's name must end in .ndp.</source>
      <extracomment>netdesign/api.py: %1 = path</extracomment>
      <translation>%1: نام فایل پروژه باید به ‎.ndp ختم شود.</translation>
    </message>
    <message>
      <source>%1: exists and is not an empty folder. Nothing was written. Choose a new name.</source>
      <extracomment>netdesign/exporting/case_folder.py: %1 = folder</extracomment>
      <translation>%1: وجود دارد و پوشه خالی نیست. چیزی نوشته نشد. نام دیگری انتخاب کنید.</translation>
    </message>
    <message>
      <source>Feature</source>
      <extracomment>netdesign/exporting/case_folder.py</extracomment>
      <translation>عارضه</translation>
    </message>
    <message>
      <source>Pareto front</source>
      <extracomment>netdesign/exporting/charts.py</extracomment>
      <translation>جبهه پارتو</translation>
    </message>
    <message>
      <source>%1 over time: the median run, and the range of all</source>
      <extracomment>netdesign/exporting/contest_chart.py: %1 = measure</extracomment>
      <translation>%T1 در طول زمان: اجرای میانه و دامنهٔ همهٔ اجراها</translation>
    </message>
    <message>
      <source>Seconds</source>
      <extracomment>netdesign/exporting/contest_chart.py</extracomment>
      <translation>ثانیه</translation>
    </message>
    <message>
      <source>%1 at the end of each run</source>
      <extracomment>netdesign/exporting/contest_chart.py: %1 = measure</extracomment>
      <translation>%T1 در پایان هر اجرا</translation>
    </message>
    <message>
      <source>lower center</source>
      <extracomment>netdesign/exporting/contest_chart.py</extracomment>
      <translation>lower center</translation>
    </message>
    <message>
      <source>%1 of the %2 study. %3 is better.</source>
      <extracomment>netdesign/exporting/contest_chart.py: %1 = counted(len(contest['runs']), 'run'); %2 = contest['study']; %3 = better.capitalize()</extracomment>
      <translation>%1 of the %2 study. %3 is better.</translation>
    </message>
    <message>
      <source>%1 run</source>
      <extracomment>netdesign/exporting/contest_chart.py: %1 = a count</extracomment>
      <translation>%L1 اجرا</translation>
    </message>
    <message>
      <source>%1 runs</source>
      <extracomment>netdesign/exporting/contest_chart.py: %1 = a count</extracomment>
      <translation>%L1 اجرا</translation>
    </message>
    <message>
      <source>PNG picture</source>
      <extracomment>netdesign/exporting/formats.py</extracomment>
      <translation>تصویر PNG</translation>
    </message>
    <message>
      <source>PDF document</source>
      <extracomment>netdesign/exporting/formats.py</extracomment>
      <translation>سند PDF</translation>
    </message>
    <message>
      <source>SVG drawing</source>
      <extracomment>netdesign/exporting/formats.py</extracomment>
      <translation>تصویر برداری SVG</translation>
    </message>
    <message>
      <source>Interactive web page</source>
      <extracomment>netdesign/exporting/formats.py</extracomment>
      <translation>صفحه وب تعاملی</translation>
    </message>
    <message>
      <source>Word document</source>
      <extracomment>netdesign/exporting/formats.py</extracomment>
      <translation>سند Word</translation>
    </message>
    <message>
      <source>Web page</source>
      <extracomment>netdesign/exporting/formats.py</extracomment>
      <translation>صفحه وب</translation>
    </message>
    <message>
      <source>Choose %1.</source>
      <extracomment>netdesign/exporting/formats.py: %1 = listing(names, 12, 'or')</extracomment>
      <translation>یکی از این‌ها را انتخاب کنید: %1.</translation>
    </message>
    <message>
      <source>It has none yet: solve it with --save.</source>
      <extracomment>netdesign/exporting/formats.py</extracomment>
      <translation>هنوز اجرایی ندارد: آن را با ‎--save حل کنید.</translation>
    </message>
    <message>
      <source>The project has no run "%1". %2</source>
      <extracomment>netdesign/exporting/formats.py: %1 = name; %2 = suggestion(name, names) or choices</extracomment>
      <translation>پروژه اجرایی به نام «%1» ندارد. %T2</translation>
    </message>
    <message>
      <source>%1: a map's name must end in %2.</source>
      <extracomment>netdesign/exporting/formats.py: %1 = path; %2 = listing(list(MAP_FORMATS), joiner='or')</extracomment>
      <translation>%1: نام نقشه باید به یکی از این‌ها ختم شود: %2.</translation>
    </message>
    <message>
      <source>%1: its name must end in %2.</source>
      <extracomment>netdesign/exporting/formats.py: %1 = path; %2 = listing(list(CHART_FORMATS), joiner='or')</extracomment>
      <translation>%1: نام آن باید به یکی از این‌ها ختم شود: %2.</translation>
    </message>
    <message>
      <source>A plan of the %1 study cannot be shown by %2. Leave that out.</source>
      <extracomment>netdesign/exporting/formats.py: %1 = shown.run.study; %2 = name</extracomment>
      <translation>طرح مطالعه %T1 را نمی‌توان به تفکیک %T2 نشان داد. این گزینه را بردارید.</translation>
    </message>
    <message>
      <source>The plan has no product "%1". %2</source>
      <extracomment>netdesign/exporting/formats.py: %1 = focus.product; %2 = remedy</extracomment>
      <translation>طرح فرآورده‌ای به نام «%1» ندارد. %T2</translation>
    </message>
    <message>
      <source>The plan has no day %1. Choose one from 1 to %2.</source>
      <extracomment>netdesign/exporting/formats.py: %1 = focus.day; %2 = days</extracomment>
      <translation>طرح روز %L1 را ندارد. روزی از 1 تا %L2 انتخاب کنید.</translation>
    </message>
    <message>
      <source>%1: only maps, charts and reports are translated. Leave the language out.</source>
      <extracomment>netdesign/exporting/formats.py: %1 = path</extracomment>
      <translation>%1: فقط نقشه‌ها، نمودارها و گزارش‌ها ترجمه می‌شوند. گزینه زبان را بردارید.</translation>
    </message>
    <message>
      <source>The run "%1" has %2. Choose one of them.</source>
      <extracomment>netdesign/exporting/formats.py: %1 = run.name; %2 = counted(len(run.plans), 'plan')</extracomment>
      <translation>اجرای «%1» %T2 دارد. یکی از آن‌ها را انتخاب کنید.</translation>
    </message>
    <message>
      <source>%1 plan</source>
      <extracomment>netdesign/exporting/formats.py: %1 = a count</extracomment>
      <translation>%L1 طرح</translation>
    </message>
    <message>
      <source>%1 plans</source>
      <extracomment>netdesign/exporting/formats.py: %1 = a count</extracomment>
      <translation>%L1 طرح</translation>
    </message>
    <message>
      <source>%1: the project has no run to write. Solve it first, with --save.</source>
      <extracomment>netdesign/exporting/formats.py: %1 = path</extracomment>
      <translation>%1: پروژه اجرایی برای نوشتن ندارد. نخست آن را با ‎--save حل کنید.</translation>
    </message>
    <message>
      <source>%1 holds the whole plan. A day or a product is for a map, a chart or a workbook.</source>
      <extracomment>netdesign/exporting/formats.py: %1 = path</extracomment>
      <translation>%1 کل طرح را در بر دارد. انتخاب روز یا فرآورده برای نقشه، نمودار یا فایل اکسل است.</translation>
    </message>
    <message>
      <source>A report shows the whole plan, in its own layout. Leave the other options out.</source>
      <extracomment>netdesign/exporting/formats.py</extracomment>
      <translation>گزارش، کل طرح را با صفحه‌آرایی خودش نشان می‌دهد. گزینه‌های دیگر را بردارید.</translation>
    </message>
    <message>
      <source>%1: cannot export as %2. End the name in %3, or name a folder.</source>
      <extracomment>netdesign/exporting/formats.py: %1 = path; %2 = ending; %3 = endings</extracomment>
      <translation>%1: خروجی با قالب %2 ممکن نیست. نام را به %3 ختم کنید یا نام یک پوشه را بدهید.</translation>
    </message>
    <message>
      <source>The plan has no chart "%1". Choose %2.</source>
      <extracomment>netdesign/exporting/formats.py: %1 = page; %2 = listing(list(pages), joiner='or')</extracomment>
      <translation>طرح نموداری به نام «%1» ندارد. یکی از این‌ها را انتخاب کنید: %2.</translation>
    </message>
    <message>
      <source>The map has no layer "%1". Choose %2.</source>
      <extracomment>netdesign/exporting/formats.py: %1 = min(unknown); %2 = listing(list(titles.values()), 20, 'or')</extracomment>
      <translation>نقشه لایه‌ای به نام «%1» ندارد. یکی از این‌ها را انتخاب کنید: %2.</translation>
    </message>
    <message>
      <source>%1: a report's name must end in %2.</source>
      <extracomment>netdesign/exporting/formats.py: %1 = path; %2 = listing(list(REPORT_FORMATS), joiner='or')</extracomment>
      <translation>%1: نام گزارش باید به یکی از این‌ها ختم شود: %2.</translation>
    </message>
    <message>
      <source>%1: the project has no run to report on. Solve it first, with --save.</source>
      <extracomment>netdesign/exporting/formats.py: %1 = path</extracomment>
      <translation>%1: پروژه اجرایی برای گزارش ندارد. نخست آن را با ‎--save حل کنید.</translation>
    </message>
    <message>
      <source>default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'</source>
      <extracomment>netdesign/exporting/report/web.py</extracomment>
      <translation>default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'</translation>
    </message>
    <message>
      <source>The map</source>
      <extracomment>netdesign/exporting/report/web.py</extracomment>
      <translation>نقشه</translation>
    </message>
    <message>
      <source>Vazirmatn-Regular.woff2</source>
      <extracomment>netdesign/exporting/report/web.py</extracomment>
      <translation>Vazirmatn-Regular.woff2</translation>
    </message>
    <message>
      <source>Light List Accent 1</source>
      <extracomment>netdesign/exporting/report/word.py</extracomment>
      <translation>Light List Accent 1</translation>
    </message>
    <message>
      <source>Subtitle</source>
      <extracomment>netdesign/exporting/report/word.py</extracomment>
      <translation>زیرعنوان</translation>
    </message>
    <message>
      <source>Tahoma</source>
      <extracomment>netdesign/exporting/report/word_direction.py</extracomment>
      <translation>Tahoma</translation>
    </message>
    <message>
      <source>%1: no run of the sweep has a plan to chart.</source>
      <extracomment>netdesign/exporting/sweep_chart.py: %1 = path</extracomment>
      <translation>%1: هیچ‌یک از اجراهای تحلیل حساسیت طرحی برای رسم ندارد.</translation>
    </message>
    <message>
      <source>%1 runs: %2 with a plan, and %3 proven optimal</source>
      <extracomment>netdesign/exporting/sweep_chart.py: %1 = len(sweep['runs']); %2 = len(runs); %3 = proven</extracomment>
      <translation>%L1 اجرا: %L2 اجرا دارای طرح و %L3 اجرا با بهینگی اثبات‌شده</translation>
    </message>
    <message>
      <source>The design changes</source>
      <extracomment>netdesign/exporting/sweep_chart.py</extracomment>
      <translation>ساختار شبکه تغییر می‌کند</translation>
    </message>
    <message>
      <source>Date, from day 1</source>
      <extracomment>netdesign/exporting/time_charts.py</extracomment>
      <translation>تاریخ</translation>
    </message>
    <message>
      <source>upper left</source>
      <extracomment>netdesign/exporting/time_charts.py</extracomment>
      <translation>upper left</translation>
    </message>
    <message>
      <source>Capacity</source>
      <extracomment>netdesign/exporting/time_charts.py</extracomment>
      <translation>ظرفیت</translation>
    </message>
    <message>
      <source>default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; font-src data:</source>
      <extracomment>netdesign/exporting/web_page.py</extracomment>
      <translation>default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; font-src data:</translation>
    </message>
    <message>
      <source>Point</source>
      <extracomment>netdesign/exporting/web_page.py</extracomment>
      <translation>نقطه</translation>
    </message>
    <message>
      <source>%1: is no ordinary file. Name a file.</source>
      <extracomment>netdesign/files.py: %1 = path</extracomment>
      <translation>%1: فایل معمولی نیست. نام یک فایل را بدهید.</translation>
    </message>
    <message>
      <source>%1: is over %2, the limit for such a file. Keep only what you need.</source>
      <extracomment>netdesign/files.py: %1 = path.name; %2 = size_in_words(most)</extracomment>
      <translation>%1: از %2، یعنی حد مجاز چنین فایلی، بزرگ‌تر است. فقط بخش لازم را نگه دارید.</translation>
    </message>
    <message>
      <source>%1: cannot be read (%2). Check the name, and close it in other programs.</source>
      <extracomment>netdesign/files.py: %1 = path; %2 = error.strerror</extracomment>
      <translation>%1: خوانده نمی‌شود (%2). نام را بررسی کنید و فایل را در برنامه‌های دیگر ببندید.</translation>
    </message>
    <message>
      <source>%1: cannot be written. Name a file in a folder that you may write to.</source>
      <extracomment>netdesign/files.py: %1 = path</extracomment>
      <translation>%1: نوشته نمی‌شود. فایلی در پوشه‌ای انتخاب کنید که اجازه نوشتن در آن را دارید.</translation>
    </message>
    <message>
      <source>%1: is the project itself. Choose another name for the result.</source>
      <extracomment>netdesign/files.py: %1 = path</extracomment>
      <translation>%1: خود پروژه است. برای نتیجه نام دیگری انتخاب کنید.</translation>
    </message>
    <message>
      <source>it is read-only</source>
      <extracomment>netdesign/files.py</extracomment>
      <translation>فقط‌خواندنی است</translation>
    </message>
    <message>
      <source>the disk is full</source>
      <extracomment>netdesign/files.py</extracomment>
      <translation>فضای دیسک پر است</translation>
    </message>
    <message>
      <source>%1: cannot be written (%2). Any earlier file is unchanged. Close it in other programs, free some space, or choose another folder.</source>
      <extracomment>netdesign/files.py: %1 = path; %2 = cause</extracomment>
      <translation>%1: نوشته نمی‌شود (%T2). فایل قبلی، اگر بوده، تغییری نکرده است. آن را در برنامه‌های دیگر ببندید، فضا آزاد کنید یا پوشه دیگری انتخاب کنید.</translation>
    </message>
    <message>
      <source>Borders: Natural Earth</source>
      <extracomment>netdesign/geo/atlas.py</extracomment>
      <translation>مرزها: Natural Earth</translation>
    </message>
    <message>
      <source>Towns: GeoNames (CC BY 4.0)</source>
      <extracomment>netdesign/geo/atlas.py</extracomment>
      <translation>شهرها: ⁨GeoNames (CC BY 4.0)⁩</translation>
    </message>
    <message>
      <source>Roads: © OpenStreetMap contributors (ODbL)</source>
      <extracomment>netdesign/geo/atlas.py</extracomment>
      <translation>جاده‌ها: © مشارکت‌کنندگان ⁨OpenStreetMap (ODbL)⁩</translation>
    </message>
    <message>
      <source>road layer</source>
      <extracomment>netdesign/geo/distances.py</extracomment>
      <translation>لایه جاده</translation>
    </message>
    <message>
      <source>A closed road, a restricted zone, a one-way street or the sea</source>
      <extracomment>netdesign/geo/distances.py</extracomment>
      <translation>جاده بسته، محدوده ممنوع، خیابان یک‌طرفه یا دریا</translation>
    </message>
    <message>
      <source>The sea</source>
      <extracomment>netdesign/geo/distances.py</extracomment>
      <translation>دریا</translation>
    </message>
    <message>
      <source>Correct it, or leave it blank.</source>
      <extracomment>netdesign/geo/places.py</extracomment>
      <translation>آن را اصلاح کنید یا خالی بگذارید.</translation>
    </message>
    <message>
      <source>the atlas has no country "%1". %2</source>
      <extracomment>netdesign/geo/places.py: %1 = country; %2 = remedy</extracomment>
      <translation>در اطلس کشوری به نام «%1» نیست. %T2</translation>
    </message>
    <message>
      <source>%1 lies inside "%2", so no truck reaches it. Move it, or draw the zone again.</source>
      <extracomment>netdesign/geo/places.py: %1 = name; %2 = layer.name</extracomment>
      <translation>%S1 درون «%2» است و هیچ نفتکشی به آن نمی‌رسد. آن را جابه‌جا کنید یا محدوده را دوباره بکشید.</translation>
    </message>
    <message>
      <source>km is %1, but the sites are %2 km apart. Give km, and leave unknown ones blank.</source>
      <extracomment>netdesign/geo/places.py: %1 = given[n]; %2 = straight[n]</extracomment>
      <translation>مسافت %L1 آمده، اما فاصله دو مکان %L2 کیلومتر است. مسافت را به کیلومتر بدهید و موارد نامعلوم را خالی بگذارید.</translation>
    </message>
    <message>
      <source>%1 %2 more are like it.</source>
      <extracomment>netdesign/geo/places.py: %1 = message; %2 = len(odd) - 1</extracomment>
      <translation>%T1 %L2 مورد دیگر نیز چنین است.</translation>
    </message>
    <message>
      <source>the site</source>
      <extracomment>netdesign/geo/places.py</extracomment>
      <translation>این مکان</translation>
    </message>
    <message>
      <source>the anchorage %1 lies on land. Move it out to sea.</source>
      <extracomment>netdesign/geo/places.py: %1 = label</extracomment>
      <translation>لنگرگاه %S1 روی خشکی است. آن را به دریا ببرید.</translation>
    </message>
    <message>
      <source>the port %1 lies far inland, so vessels end their way in a straight line. Check its lon and lat.</source>
      <extracomment>netdesign/geo/places.py: %1 = label</extracomment>
      <translation>بندر %S1 از ساحل دور است و شناورها پایان مسیر را به خط مستقیم می‌روند. طول و عرض جغرافیایی آن را بررسی کنید.</translation>
    </message>
    <message>
      <source>for want of lon and lat, the atlas's towns placed %1: %2</source>
      <extracomment>netdesign/geo/positions.py: %1 = counted(len(placed), 'site'); %2 = where</extracomment>
      <translation>در نبود مختصات، جای %T1 از شهرهای اطلس تعیین شد: %2</translation>
    </message>
    <message>
      <source>There is no projection "%1". Give its EPSG code, as EPSG:32639 for UTM 39N.</source>
      <extracomment>netdesign/geo/positions.py: %1 = crs</extracomment>
      <translation>سیستم تصویر «%1» وجود ندارد. کد EPSG آن را بدهید، مانند ⁨EPSG:32639⁩ برای ⁨UTM 39N⁩.</translation>
    </message>
    <message>
      <source>UTM zone %1N</source>
      <extracomment>netdesign/geo/positions.py: %1 = zone</extracomment>
      <translation>زون %L1 شمالی UTM</translation>
    </message>
    <message>
      <source>UTM zone %1%2</source>
      <extracomment>netdesign/geo/positions.py: %1 = zone; %2 = side</extracomment>
      <translation>UTM zone %1%2</translation>
    </message>
    <message>
      <source>%1 (%2 people; %3°, %4°)</source>
      <extracomment>netdesign/geo/positions.py: %1 = describe_town(town); %2 = people; %3 = lat; %4 = lon</extracomment>
      <translation>%1 (%L2 نفر؛ عرض %L3°، طول %L4°)</translation>
    </message>
    <message>
      <source>%1 lies at 0, 0, in the sea, which mostly stands for no position. Give its lon and lat.</source>
      <extracomment>netdesign/geo/positions.py: %1 = _label(row)</extracomment>
      <translation>%1 در مختصات صفر و صفر، در دریا، است که معمولاً یعنی موقعیت نامعلوم. طول و عرض جغرافیایی آن را بدهید.</translation>
    </message>
    <message>
      <source>Clear its position</source>
      <extracomment>netdesign/geo/positions.py</extracomment>
      <translation>پاک کردن موقعیت</translation>
    </message>
    <message>
      <source>None is in its province: correct that</source>
      <extracomment>netdesign/geo/positions.py</extracomment>
      <translation>هیچ‌کدام در استان آن نیست: استان را اصلاح کنید</translation>
    </message>
    <message>
      <source>Name its province in a column</source>
      <extracomment>netdesign/geo/positions.py</extracomment>
      <translation>استان آن را در ستونی بنویسید</translation>
    </message>
    <message>
      <source>Choose one in the window</source>
      <extracomment>netdesign/geo/positions.py</extracomment>
      <translation>یکی را در پنجره برنامه انتخاب کنید</translation>
    </message>
    <message>
      <source>lon and lat are blank, and "%1" may be %2. %3, or give its position.</source>
      <extracomment>netdesign/geo/positions.py: %1 = name; %2 = where; %3 = remedy</extracomment>
      <translation>طول و عرض جغرافیایی خالی است و «%1» ممکن است %2 باشد. %T3، یا موقعیت آن را بدهید.</translation>
    </message>
    <message>
      <source>lon and lat are blank, and the atlas has no town "%1". %2</source>
      <extracomment>netdesign/geo/positions.py: %1 = name; %2 = near or 'Fill them in.'</extracomment>
      <translation>طول و عرض جغرافیایی خالی است و در اطلس شهری به نام «%1» نیست. %T2</translation>
    </message>
    <message>
      <source>Fill them in.</source>
      <extracomment>netdesign/geo/positions.py</extracomment>
      <translation>آن‌ها را پر کنید.</translation>
    </message>
    <message>
      <source>Convert from %1 (the first site is then in %2)</source>
      <extracomment>netdesign/geo/positions.py: %1 = title; %2 = province</extracomment>
      <translation>تبدیل از %T1 (نخستین مکان در %2 قرار می‌گیرد)</translation>
    </message>
    <message>
      <source>lon and lat look like projected metres. Give degrees, or import it with --crs, as EPSG:32639.</source>
      <extracomment>netdesign/geo/positions.py</extracomment>
      <translation>طول و عرض جغرافیایی به مختصات متری می‌مانند. آن‌ها را به درجه بدهید یا با گزینه‌ای مانند ⁨--crs EPSG:32639⁩ وارد کنید.</translation>
    </message>
    <message>
      <source>lat is %1, but must be between -90 and 90. If lon and lat are swapped, swap them.</source>
      <extracomment>netdesign/geo/positions.py: %1 = lat</extracomment>
      <translation>عرض جغرافیایی %L1 است، اما باید میان ‎-90 و 90 باشد. اگر طول و عرض جابه‌جا نوشته شده‌اند، جایشان را عوض کنید.</translation>
    </message>
    <message>
      <source>Swap lon and lat</source>
      <extracomment>netdesign/geo/positions.py</extracomment>
      <translation>تعویض طول و عرض</translation>
    </message>
    <message>
      <source>the project's maps</source>
      <extracomment>netdesign/geo/positions.py</extracomment>
      <translation>نقشه‌های پروژه</translation>
    </message>
    <message>
      <source>Swap lon and lat of %1</source>
      <extracomment>netdesign/geo/positions.py: %1 = counted(int(swapped.sum()), 'site')</extracomment>
      <translation>تعویض طول و عرض %T1</translation>
    </message>
    <message>
      <source>%1 lies outside %2, but inside with lon and lat swapped. Swap them if so.</source>
      <extracomment>netdesign/geo/positions.py: %1 = _label(site); %2 = name</extracomment>
      <translation>%1 بیرون از %T2 است، اما با تعویض طول و عرض درون آن می‌افتد. اگر چنین است، جایشان را عوض کنید.</translation>
    </message>
    <message>
      <source>%1 lies in the sea. Check its lon and lat.</source>
      <extracomment>netdesign/geo/positions.py: %1 = _label(site)</extracomment>
      <translation>%1 در دریا است. طول و عرض جغرافیایی آن را بررسی کنید.</translation>
    </message>
    <message>
      <source>%1 lies outside %2. Check its lon and lat.</source>
      <extracomment>netdesign/geo/positions.py: %1 = _label(site); %2 = name</extracomment>
      <translation>%1 بیرون از %T2 است. طول و عرض جغرافیایی آن را بررسی کنید.</translation>
    </message>
    <message>
      <source>Import passes over this sheet.</source>
      <extracomment>netdesign/importing/batch.py</extracomment>
      <translation>این برگه وارد نمی‌شود.</translation>
    </message>
    <message>
      <source>To have it read, name it %1.</source>
      <extracomment>netdesign/importing/batch.py: %1 = listing(fitting or list(TABLES), 12, 'or')</extracomment>
      <translation>برای خوانده شدن، نام آن را %1 بگذارید.</translation>
    </message>
    <message>
      <source>is not named after a table, and was not read. %1</source>
      <extracomment>netdesign/importing/batch.py: %1 = remedy</extracomment>
      <translation>هم‌نام هیچ جدولی نیست و خوانده نشد. %T1</translation>
    </message>
    <message>
      <source>Matching ids and places</source>
      <extracomment>netdesign/importing/batch.py</extracomment>
      <translation>تطبیق شناسه‌ها و مکان‌ها</translation>
    </message>
    <message>
      <source>%1 is headed %2, but is read as %3, unconverted. Convert it before the import.</source>
      <extracomment>netdesign/importing/batch.py: %1 = name; %2 = unit; %3 = own</extracomment>
      <translation>سرستون %T1 واحد %2 دارد، اما بدون تبدیل به‌عنوان %T3 خوانده می‌شود. پیش از وارد کردن، آن را تبدیل کنید.</translation>
    </message>
    <message>
      <source>%1 is given in %2, and was converted to %3.</source>
      <extracomment>netdesign/importing/column_values.py: %1 = column.name; %2 = unit; %3 = column.unit</extracomment>
      <translation>%T1 به %2 داده شده بود و به %T3 تبدیل شد.</translation>
    </message>
    <message>
      <source>%1 has %2, whose slash was read as a decimal mark. If it parts thousands, remove it.</source>
      <extracomment>netdesign/importing/column_values.py: %1 = column.name; %2 = slashed[0]</extracomment>
      <translation>در %T1 مقدار %2 آمده که خط مورب آن ممیز خوانده شد. اگر جداکننده هزارگان است، آن را بردارید.</translation>
    </message>
    <message>
      <source>%1 holds shares of a day, as Excel keeps times, and was read so.</source>
      <extracomment>netdesign/importing/column_values.py: %1 = column.name</extracomment>
      <translation>%T1 به شیوه اکسل کسری از روز است و همین‌گونه خوانده شد.</translation>
    </message>
    <message>
      <source>%1 was read as minutes after midnight. If it holds hours, write them as 07:30.</source>
      <extracomment>netdesign/importing/column_values.py: %1 = column.name</extracomment>
      <translation>%T1 دقیقه پس از نیمه‌شب خوانده شد. اگر ساعت است، آن را به شکل 07:30 بنویسید.</translation>
    </message>
    <message>
      <source>distance matrix</source>
      <extracomment>netdesign/importing/headings.py</extracomment>
      <translation>ماتریس فاصله</translation>
    </message>
    <message>
      <source>present plan</source>
      <extracomment>netdesign/importing/headings.py</extracomment>
      <translation>طرح کنونی</translation>
    </message>
    <message>
      <source>layer "%1"</source>
      <extracomment>netdesign/importing/layer_rows.py: %1 = layer.name</extracomment>
      <translation>لایه «%1»</translation>
    </message>
    <message>
      <source>%1, demand</source>
      <extracomment>netdesign/importing/layer_rows.py: %1 = sites.place</extracomment>
      <translation>%T1، تقاضا</translation>
    </message>
    <message>
      <source>%1 gave no pipeline. Each needs its own pair of sites, within %2 km of its ends.</source>
      <extracomment>netdesign/importing/layer_rows.py: %1 = counted(len(lines) - len(found), 'line'); %2 = PIPELINE_REACH_KM</extracomment>
      <translation>از %T1 خط لوله‌ای به دست نیامد. هر خط باید در %L2 کیلومتری دو سر خود، دو مکان ویژه خود داشته باشد.</translation>
    </message>
    <message>
      <source>%1 line</source>
      <extracomment>netdesign/importing/layer_rows.py: %1 = a count</extracomment>
      <translation>%L1 خط</translation>
    </message>
    <message>
      <source>%1 lines</source>
      <extracomment>netdesign/importing/layer_rows.py: %1 = a count</extracomment>
      <translation>%L1 خط</translation>
    </message>
    <message>
      <source>Reading %1</source>
      <extracomment>netdesign/importing/map_files.py: %1 = path.name</extracomment>
      <translation>خواندن %1</translation>
    </message>
    <message>
      <source>links to other files, which were not followed. Import them too.</source>
      <extracomment>netdesign/importing/map_files.py</extracomment>
      <translation>به فایل‌های دیگری پیوند دارد که خوانده نشدند. آن‌ها را نیز وارد کنید.</translation>
    </message>
    <message>
      <source>holds other archives, which were not opened. Unpack them.</source>
      <extracomment>netdesign/importing/map_files.py</extracomment>
      <translation>فایل‌های فشرده دیگری در خود دارد که باز نشدند. آن‌ها را از فشردگی خارج کنید.</translation>
    </message>
    <message>
      <source>was made anew</source>
      <extracomment>netdesign/importing/map_files.py</extracomment>
      <translation>از نو ساخته شد</translation>
    </message>
    <message>
      <source>so it has no names</source>
      <extracomment>netdesign/importing/map_files.py</extracomment>
      <translation>بنابراین نامی در آن نیست</translation>
    </message>
    <message>
      <source>%1%2 is missing, and %3.</source>
      <extracomment>netdesign/importing/map_files.py: %1 = path.stem; %2 = ending; %3 = fate</extracomment>
      <translation>%1%2 وجود ندارد و %T3.</translation>
    </message>
    <message>
      <source>%1: its coordinates are not degrees, and it does not say which projection they are in.</source>
      <extracomment>netdesign/importing/maps.py: %1 = place</extracomment>
      <translation>%1: مختصات آن به درجه نیست و سیستم تصویرش مشخص نشده است.</translation>
    </message>
    <message>
      <source>Put its .prj file beside it, or name the projection, as with --crs EPSG:32639.</source>
      <extracomment>netdesign/importing/maps.py</extracomment>
      <translation>فایل prj آن را کنارش بگذارید یا سیستم تصویر را مشخص کنید، مانند ⁨--crs EPSG:32639⁩.</translation>
    </message>
    <message>
      <source>%1: is no known kind of map file. Use %2.</source>
      <extracomment>netdesign/importing/maps.py: %1 = path.name; %2 = listing(MAP_ENDINGS, 12, 'or')</extracomment>
      <translation>%1: نوع شناخته‌شده‌ای از فایل نقشه نیست. از این‌ها استفاده کنید: %2.</translation>
    </message>
    <message>
      <source>the layer "%1" is empty, and was left out.</source>
      <extracomment>netdesign/importing/maps.py: %1 = name</extracomment>
      <translation>لایه «%1» خالی است و کنار گذاشته شد.</translation>
    </message>
    <message>
      <source>, line %1</source>
      <extracomment>netdesign/importing/maps.py: %1 = error.lineno</extracomment>
      <translation>، سطر %L1</translation>
    </message>
    <message>
      <source>%1%2: is damaged, or is not the kind of map file that its name says. Export it again from its source.</source>
      <extracomment>netdesign/importing/maps.py: %1 = path.name; %2 = where</extracomment>
      <translation>%1%2: آسیب دیده یا از نوعی که نامش نشان می‌دهد نیست. دوباره از منبع آن خروجی بگیرید.</translation>
    </message>
    <message>
      <source>%1: holds no shapes. Check that the export included the features.</source>
      <extracomment>netdesign/importing/maps.py: %1 = path.name</extracomment>
      <translation>%1: هیچ شکلی ندارد. بررسی کنید که عارضه‌ها در خروجی آمده باشند.</translation>
    </message>
    <message>
      <source>has heights, which were left out.</source>
      <extracomment>netdesign/importing/maps.py</extracomment>
      <translation>ارتفاع دارد که کنار گذاشته شد.</translation>
    </message>
    <message>
      <source>names no projection, and was read as WGS 84 degrees.</source>
      <extracomment>netdesign/importing/maps.py</extracomment>
      <translation>سیستم تصویر ندارد و به درجه ⁨WGS 84⁩ خوانده شد.</translation>
    </message>
    <message>
      <source>with no shape left out</source>
      <extracomment>netdesign/importing/maps.py</extracomment>
      <translation>بدون شکل کنار گذاشته شد</translation>
    </message>
    <message>
      <source>with a broken outline mended</source>
      <extracomment>netdesign/importing/maps.py</extracomment>
      <translation>با مرز معیوب اصلاح شد</translation>
    </message>
    <message>
      <source>%1 feature</source>
      <extracomment>netdesign/importing/maps.py: %1 = a count</extracomment>
      <translation>%L1 عارضه</translation>
    </message>
    <message>
      <source>%1 features</source>
      <extracomment>netdesign/importing/maps.py: %1 = a count</extracomment>
      <translation>%L1 عارضه</translation>
    </message>
    <message>
      <source>Checking the shapes of %1</source>
      <extracomment>netdesign/importing/maps.py: %1 = name</extracomment>
      <translation>بررسی شکل‌های %1</translation>
    </message>
    <message>
      <source>highway IN (%1)</source>
      <extracomment>netdesign/importing/osm.py: %1 = ', '.join(map(repr, _DRIVEN))</extracomment>
      <translation>highway IN (%1)</translation>
    </message>
    <message>
      <source>%1: %2. Write each setting on its own line, as days = 365 or name = "My project".</source>
      <extracomment>netdesign/importing/settings.py: %1 = path.name; %2 = error</extracomment>
      <translation>%1: %2. هر تنظیم را در سطری جدا بنویسید، مانند ⁨days = 365⁩ یا ⁨name = "My project"⁩.</translation>
    </message>
    <message>
      <source>Persian and Arabic Windows</source>
      <extracomment>netdesign/importing/sheets.py</extracomment>
      <translation>ویندوز فارسی و عربی</translation>
    </message>
    <message>
      <source>Western Windows</source>
      <extracomment>netdesign/importing/sheets.py</extracomment>
      <translation>ویندوز غربی</translation>
    </message>
    <message>
      <source>is not in UTF-8, and was read as %1 text (%2). If names look wrong, save it as UTF-8.</source>
      <extracomment>netdesign/importing/sheets.py: %1 = _CODE_PAGES[code_page]; %2 = code_page</extracomment>
      <translation>با کدگذاری UTF-8 نیست و به‌صورت متن %T1 (%2) خوانده شد. اگر نام‌ها درست نیستند، آن را با UTF-8 ذخیره کنید.</translation>
    </message>
    <message>
      <source>%1, line %2: has a character that is not UTF-8, as the rest is. Type it again.</source>
      <extracomment>netdesign/importing/sheets.py: %1 = path.name; %2 = line</extracomment>
      <translation>%1، سطر %L2: نویسه‌ای دارد که برخلاف بقیه UTF-8 نیست. آن را دوباره بنویسید.</translation>
    </message>
    <message>
      <source>%1: is damaged or is not text. Save it again as UTF-8 text.</source>
      <extracomment>netdesign/importing/sheets.py: %1 = path.name</extracomment>
      <translation>%1: آسیب دیده یا متن نیست. آن را دوباره به‌صورت متن UTF-8 ذخیره کنید.</translation>
    </message>
    <message>
      <source>%1, row %2</source>
      <extracomment>netdesign/importing/sheets.py: %1 = path.name; %2 = number</extracomment>
      <translation>%T1، ردیف %L2</translation>
    </message>
    <message>
      <source>%1: a quotation mark is unclosed or out of place. Remove it, or write it as "" in a quoted cell.</source>
      <extracomment>netdesign/importing/sheets.py: %1 = place</extracomment>
      <translation>%T1: یک علامت نقل‌قول بسته نشده یا نابجاست. آن را بردارید یا در خانه‌ای که درون نقل‌قول است به شکل "" بنویسید.</translation>
    </message>
    <message>
      <source>There is no example "%1". %2</source>
      <extracomment>netdesign/importing/sources.py: %1 = name; %2 = remedy</extracomment>
      <translation>نمونه‌ای به نام «%1» وجود ندارد. %T2</translation>
    </message>
    <message>
      <source>%1: there is no such file or folder. Check the name.</source>
      <extracomment>netdesign/importing/sources.py: %1 = path</extracomment>
      <translation>%1: چنین فایل یا پوشه‌ای وجود ندارد. نام را بررسی کنید.</translation>
    </message>
    <message>
      <source>%1: is no project. Give a .ndp file, a case folder, a workbook or example:NAME.</source>
      <extracomment>netdesign/importing/sources.py: %1 = path</extracomment>
      <translation>%1: پروژه نیست. یک فایل ndp، پوشه مسئله، فایل اکسل یا example:NAME بدهید.</translation>
    </message>
    <message>
      <source>%1 are each a whole project. Import one of them at a time.</source>
      <extracomment>netdesign/importing/sources.py: %1 = listing(wholes)</extracomment>
      <translation>%1 هرکدام یک پروژه کامل‌اند. هر بار یکی را وارد کنید.</translation>
    </message>
    <message>
      <source>%1: holds no table.</source>
      <extracomment>netdesign/importing/sources.py: %1 = batch.sheets[0].place</extracomment>
      <translation>%T1: هیچ جدولی ندارد.</translation>
    </message>
    <message>
      <source>%1: cannot be read (%2). Check its permissions.</source>
      <extracomment>netdesign/importing/sources.py: %1 = folder; %2 = error.strerror</extracomment>
      <translation>%1: خوانده نمی‌شود (%2). مجوزهای دسترسی آن را بررسی کنید.</translation>
    </message>
    <message>
      <source>%1 holds %2 too. Keep one of them.</source>
      <extracomment>netdesign/importing/sources.py: %1 = holders[table]; %2 = table</extracomment>
      <translation>%1 نیز جدول %T2 را دارد. یکی از آن‌ها را نگه دارید.</translation>
    </message>
    <message>
      <source>%1: is no case folder. It needs project.toml and one CSV a table, such as sites.csv.</source>
      <extracomment>netdesign/importing/sources.py: %1 = folder</extracomment>
      <translation>%1: پوشه مسئله نیست. باید project.toml و برای هر جدول یک فایل CSV، مانند sites.csv، داشته باشد.</translation>
    </message>
    <message>
      <source>write each scenario under [scenarios], as NAME = ["CHANGE"].</source>
      <extracomment>netdesign/importing/sources.py</extracomment>
      <translation>هر سناریو را زیر ⁨[scenarios]⁩ به شکل ⁨NAME = ["CHANGE"]⁩ بنویسید.</translation>
    </message>
    <message>
      <source>project.toml, scenario %1</source>
      <extracomment>netdesign/importing/sources.py: %1 = name</extracomment>
      <translation>project.toml، سناریوی %1</translation>
    </message>
    <message>
      <source>write each layer as a [[layers]] section with file = "NAME".</source>
      <extracomment>netdesign/importing/sources.py</extracomment>
      <translation>هر لایه را در یک بخش ⁨[[layers]]⁩ با ⁨file = "NAME"⁩ بنویسید.</translation>
    </message>
    <message>
      <source>Copy it there.</source>
      <extracomment>netdesign/importing/sources.py</extracomment>
      <translation>آن را در آنجا کپی کنید.</translation>
    </message>
    <message>
      <source>project.toml: there is no map file "%1" in maps. %2</source>
      <extracomment>netdesign/importing/sources.py: %1 = name; %2 = remedy</extracomment>
      <translation>project.toml: فایل نقشه «%1» در پوشه maps نیست. %T2</translation>
    </message>
    <message>
      <source>project.toml: a layer has no "%1". Use %2.</source>
      <extracomment>netdesign/importing/sources.py: %1 = unknown[0]; %2 = listing(known, joiner='or')</extracomment>
      <translation>project.toml: لایه گزینه «%1» ندارد. از این‌ها استفاده کنید: %2.</translation>
    </message>
    <message>
      <source>project.toml: %1 cannot have the role "%2". Use %3.</source>
      <extracomment>netdesign/importing/sources.py: %1 = name; %2 = options['role']; %3 = roles</extracomment>
      <translation>project.toml: نقش %1 نمی‌تواند «%2» باشد. از این‌ها استفاده کنید: %3.</translation>
    </message>
    <message>
      <source>has no header row. Its first row must name the columns, such as %1.</source>
      <extracomment>netdesign/importing/tables.py: %1 = wanted</extracomment>
      <translation>سرستون ندارد. ردیف نخست باید نام ستون‌ها باشد، مانند %1.</translation>
    </message>
    <message>
      <source>has over %1 sites, which is the limit. Keep those of one region.</source>
      <extracomment>netdesign/importing/tables.py: %1 = limits.SITES</extracomment>
      <translation>بیش از %L1 مکان، یعنی بیش از حد مجاز، دارد. مکان‌های یک منطقه را نگه دارید.</translation>
    </message>
    <message>
      <source>has more cells than the header's %1. Put quotes round a cell with a comma.</source>
      <extracomment>netdesign/importing/tables.py: %1 = width</extracomment>
      <translation>بیش از %L1 خانه سرستون، خانه دارد. خانه‌ای را که ویرگول دارد درون نقل‌قول بگذارید.</translation>
    </message>
    <message>
      <source>two columns both mean "%1". Remove or rename one of them.</source>
      <extracomment>netdesign/importing/tables.py: %1 = name</extracomment>
      <translation>دو ستون هر دو به معنای «%T1» هستند. یکی را حذف کنید یا نامش را تغییر دهید.</translation>
    </message>
    <message>
      <source>has %1, which were unfolded into rows.</source>
      <extracomment>netdesign/importing/tables.py: %1 = self.unfolding.description</extracomment>
      <translation>%T1 دارد که به ردیف تبدیل شد.</translation>
    </message>
    <message>
      <source>is a totals row, and was left out.</source>
      <extracomment>netdesign/importing/tables.py</extracomment>
      <translation>ردیف جمع است و کنار گذاشته شد.</translation>
    </message>
    <message>
      <source>Reading %1: %2</source>
      <extracomment>netdesign/importing/tables.py: %1 = self.sheet.place; %2 = name</extracomment>
      <translation>خواندن %1: %T2</translation>
    </message>
    <message>
      <source>%1 "%2" is the name of %3. Such names were read as ids.</source>
      <extracomment>netdesign/importing/tidying.py: %1 = column; %2 = value; %3 = meant</extracomment>
      <translation>%T1 «%2» نام %3 است. این‌گونه نام‌ها شناسه در نظر گرفته شدند.</translation>
    </message>
    <message>
      <source>the rows name no product, and were taken to be for %1.</source>
      <extracomment>netdesign/importing/tidying.py: %1 = products[0]</extracomment>
      <translation>ردیف‌ها فرآورده‌ای را نام نبرده‌اند و برای %1 در نظر گرفته شدند.</translation>
    </message>
    <message>
      <source>the project has no start_date, so this date, %1, became day 1.</source>
      <extracomment>netdesign/importing/tidying.py: %1 = first</extracomment>
      <translation>پروژه تاریخ آغاز ندارد؛ بنابراین این تاریخ، %1، روز 1 شد.</translation>
    </message>
    <message>
      <source>grand total</source>
      <extracomment>netdesign/importing/unfolding.py</extracomment>
      <translation>جمع کل</translation>
    </message>
    <message>
      <source>saturday sunday monday tuesday wednesday thursday friday شنبه یکشنبه دوشنبه سه‌شنبه چهارشنبه پنجشنبه جمعه</source>
      <extracomment>netdesign/importing/unfolding.py</extracomment>
      <translation>saturday sunday monday tuesday wednesday thursday friday شنبه یکشنبه دوشنبه سه‌شنبه چهارشنبه پنجشنبه جمعه</translation>
    </message>
    <message>
      <source>the products %1</source>
      <extracomment>netdesign/importing/unfolding.py: %1 = listing(named)</extracomment>
      <translation>فرآورده‌های %1</translation>
    </message>
    <message>
      <source>columns for %1</source>
      <extracomment>netdesign/importing/unfolding.py: %1 = ' and for '.join(parts)</extracomment>
      <translation>ستون‌هایی برای %T1</translation>
    </message>
    <message>
      <source>and for</source>
      <extracomment>netdesign/importing/unfolding.py</extracomment>
      <translation>و برای</translation>
    </message>
    <message>
      <source>a matrix of distances to %1</source>
      <extracomment>netdesign/importing/unfolding.py: %1 = counted(len(ends), 'site')</extracomment>
      <translation>ماتریس فاصله تا %T1</translation>
    </message>
    <message>
      <source>nautical miles</source>
      <extracomment>netdesign/importing/units.py</extracomment>
      <translation>مایل دریایی</translation>
    </message>
    <message>
      <source>Id</source>
      <extracomment>netdesign/importing/workbook_faults.py</extracomment>
      <translation>شناسه</translation>
    </message>
    <message>
      <source>Target</source>
      <extracomment>netdesign/importing/workbook_faults.py</extracomment>
      <translation>Target</translation>
    </message>
    <message>
      <source>%1, sheet %2</source>
      <extracomment>netdesign/importing/workbook_faults.py: %1 = name; %2 = title</extracomment>
      <translation>%1، برگه %2</translation>
    </message>
    <message>
      <source>a number is merged down to row %1, and counts for this row alone. Unmerge it.</source>
      <extracomment>netdesign/importing/workbooks.py: %1 = bottom + 1</extracomment>
      <translation>عددی تا ردیف %L1 ادغام شده و فقط برای این ردیف به حساب می‌آید. ادغام را بردارید.</translation>
    </message>
    <message>
      <source>Opening %1</source>
      <extracomment>netdesign/importing/workbooks.py: %1 = path.name</extracomment>
      <translation>باز کردن %1</translation>
    </message>
    <message>
      <source>%1: is damaged, locked by a password or no workbook. Save it again as .xlsx.</source>
      <extracomment>netdesign/importing/workbooks.py: %1 = path.name</extracomment>
      <translation>%1: آسیب دیده، گذرواژه دارد یا فایل اکسل نیست. آن را دوباره با قالب xlsx ذخیره کنید.</translation>
    </message>
    <message>
      <source>%1: unpacks to over %2, the limit for such a file. Keep only what you need.</source>
      <extracomment>netdesign/limits.py: %1 = name; %2 = size_in_words(most)</extracomment>
      <translation>%1: پس از باز شدن از %2، یعنی حد مجاز چنین فایلی، بزرگ‌تر می‌شود. فقط بخش لازم را نگه دارید.</translation>
    </message>
    <message>
      <source>%1: reaches to row %2 and column %3, and the limits are %4 rows and %5 cells. Delete any stray cell far from the table, or split it.</source>
      <extracomment>netdesign/limits.py: %1 = place; %2 = rows; %3 = columns; %4 = ROWS; %5 = CELLS</extracomment>
      <translation>%T1: تا ردیف %L2 و ستون %L3 ادامه دارد و حد مجاز %L4 ردیف و %L5 خانه است. خانه‌های پراکنده دور از جدول را حذف یا جدول را تقسیم کنید.</translation>
    </message>
    <message>
      <source>%1: is nested over %2 levels deep. Export it again from its source.</source>
      <extracomment>netdesign/limits.py: %1 = place; %2 = NESTING</extracomment>
      <translation>%1: بیش از %L2 سطح تودرتو دارد. دوباره از منبع آن خروجی بگیرید.</translation>
    </message>
    <message>
      <source>netdesign %s, Python %s, %s %s %s</source>
      <extracomment>netdesign/log.py</extracomment>
      <translation>netdesign %s, Python %s, %s %s %s</translation>
    </message>
    <message>
      <source>It has none yet.</source>
      <extracomment>netdesign/project/changing.py</extracomment>
      <translation>هنوز موردی ندارد.</translation>
    </message>
    <message>
      <source>The project has no scenario "%1". %2</source>
      <extracomment>netdesign/project/changing.py: %1 = name; %2 = suggestion(name, by_name) or choices</extracomment>
      <translation>پروژه سناریویی به نام «%1» ندارد. %T2</translation>
    </message>
    <message>
      <source>%1: the project gives %2 no number to scale. Give it one.</source>
      <extracomment>netdesign/project/changing.py: %1 = change; %2 = change.column</extracomment>
      <translation>%1: پروژه برای %T2 عددی ندارد که در ضریب ضرب شود. عددی به آن بدهید.</translation>
    </message>
    <message>
      <source>no row with a %1 to scale</source>
      <extracomment>netdesign/project/changing.py: %1 = change.column</extracomment>
      <translation>ردیفی با %T1 برای اعمال ضریب</translation>
    </message>
    <message>
      <source>no such row</source>
      <extracomment>netdesign/project/changing.py</extracomment>
      <translation>چنین ردیفی</translation>
    </message>
    <message>
      <source>%1: %2 has %3. Correct the change, or remove it.</source>
      <extracomment>netdesign/project/changing.py: %1 = change; %2 = change.table; %3 = what</extracomment>
      <translation>%1: جدول %T2 %T3 ندارد. این تغییر را اصلاح یا حذف کنید.</translation>
    </message>
    <message>
      <source>"%1" and "%2" count as two products. If they are one, spell it one way.</source>
      <extracomment>netdesign/project/checks.py: %1 = first; %2 = product</extracomment>
      <translation>«%1» و «%2» دو فرآورده به حساب می‌آیند. اگر یکی هستند، یکسان بنویسید.</translation>
    </message>
    <message>
      <source>the column "%1" is missing or empty. Add it: %2</source>
      <extracomment>netdesign/project/checks.py: %1 = name; %2 = column.meaning</extracomment>
      <translation>ستون «%T1» وجود ندارد یا خالی است. آن را بیفزایید: %T2</translation>
    </message>
    <message>
      <source>%1 is %2</source>
      <extracomment>netdesign/project/checks.py: %1 = cells[unclear[0]]; %2 = as_text(pairs[unclear[0]][side])</extracomment>
      <translation>%1 is %2</translation>
    </message>
    <message>
      <source>is empty or missing, but other tables name %1. Add them.</source>
      <extracomment>netdesign/project/checks.py: %1 = target</extracomment>
      <translation>خالی است یا وجود ندارد، اما جدول‌های دیگر از %T1 نام برده‌اند. آن‌ها را بیفزایید.</translation>
    </message>
    <message>
      <source>Did you mean "%1"?</source>
      <extracomment>netdesign/project/checks.py: %1 = near</extracomment>
      <translation>منظورتان «%1» است؟</translation>
    </message>
    <message>
      <source>Add it to %1, or correct this cell.</source>
      <extracomment>netdesign/project/checks.py: %1 = target</extracomment>
      <translation>آن را به جدول %T1 بیفزایید یا این خانه را اصلاح کنید.</translation>
    </message>
    <message>
      <source>Use %1</source>
      <extracomment>netdesign/project/checks.py: %1 = near</extracomment>
      <translation>استفاده از %1</translation>
    </message>
    <message>
      <source>there is no %1 "%2". %3</source>
      <extracomment>netdesign/project/checks.py: %1 = TABLES[target].noun; %2 = value; %3 = remedy</extracomment>
      <translation>%T1 «%2» وجود ندارد. %T3</translation>
    </message>
    <message>
      <source>row %1 also has %2. Change or remove one of the two.</source>
      <extracomment>netdesign/project/checks.py: %1 = table.row_number(other); %2 = same</extracomment>
      <translation>ردیف %L1 نیز همین را دارد: %2. یکی از این دو را تغییر دهید یا حذف کنید.</translation>
    </message>
    <message>
      <source>both ends are "%1". Name two different sites.</source>
      <extracomment>netdesign/project/checks.py: %1 = row['to']</extracomment>
      <translation>هر دو سر «%1» است. دو مکان متفاوت را نام ببرید.</translation>
    </message>
    <message>
      <source>%1 is %2, which is past %3, %4. Correct one of them.</source>
      <extracomment>netdesign/project/checks.py: %1 = low; %2 = shown[0]; %3 = high; %4 = shown[1]</extracomment>
      <translation>%T1 (%T2) از %T3 (%T4) گذشته است. یکی از آن‌ها را اصلاح کنید.</translation>
    </message>
    <message>
      <source>A time after midnight is written as 24:00 or 26:30.</source>
      <extracomment>netdesign/project/checks.py</extracomment>
      <translation>زمان پس از نیمه‌شب به شکل 24:00 یا 26:30 نوشته می‌شود.</translation>
    </message>
    <message>
      <source>day %1 is after the horizon of %2, and nothing is planned beyond it. Raise the project's days, or correct it.</source>
      <extracomment>netdesign/project/checks.py: %1 = day; %2 = counted(days, 'day')</extracomment>
      <translation>%D1 پس از پایان افق (%T2) است و برای پس از آن برنامه‌ای ریخته نمی‌شود. افق پروژه را بیشتر یا این روز را اصلاح کنید.</translation>
    </message>
    <message>
      <source>there is no study "%1" to see this row. %2</source>
      <extracomment>netdesign/project/checks.py: %1 = name; %2 = suggestion(name, studies)</extracomment>
      <translation>مطالعه‌ای به نام «%1» نیست که این ردیف را ببیند. %T2</translation>
    </message>
    <message>
      <source>the column "%1" is kept, but no study reads it. %2</source>
      <extracomment>netdesign/project/checks.py: %1 = name; %2 = remedy</extracomment>
      <translation>ستون «%1» نگه داشته می‌شود، اما هیچ مطالعه‌ای آن را نمی‌خواند. %T2</translation>
    </message>
    <message>
      <source>%1 settings</source>
      <extracomment>netdesign/project/checks.py: %1 = study</extracomment>
      <translation>تنظیمات %T1</translation>
    </message>
    <message>
      <source>this starting value is in US dollars, and the project's money is %1. Type your own.</source>
      <extracomment>netdesign/project/checks.py: %1 = currency</extracomment>
      <translation>این مقدار اولیه به دلار آمریکاست و واحد پول پروژه %T1 است. رقم خودتان را بنویسید.</translation>
    </message>
    <message>
      <source>"%1" is a setting of the project. Move it above the [%2] section.</source>
      <extracomment>netdesign/project/checks.py: %1 = name; %2 = study</extracomment>
      <translation>«%1» از تنظیمات پروژه است. آن را به بالای بخش [%2] ببرید.</translation>
    </message>
    <message>
      <source>there is no setting "%1". %2</source>
      <extracomment>netdesign/project/checks.py: %1 = name; %2 = remedy</extracomment>
      <translation>تنظیمی به نام «%1» وجود ندارد. %T2</translation>
    </message>
    <message>
      <source>"%1" is kept, but is no known setting.</source>
      <extracomment>netdesign/project/checks.py: %1 = name</extracomment>
      <translation>«%1» نگه داشته می‌شود، اما تنظیم شناخته‌شده‌ای نیست.</translation>
    </message>
    <message>
      <source>it holds points, and only areas and lines can close roads. Make it a background.</source>
      <extracomment>netdesign/project/checks.py</extracomment>
      <translation>این لایه نقطه‌ای است و فقط سطح و خط می‌توانند جاده را ببندند. آن را پس‌زمینه کنید.</translation>
    </message>
    <message>
      <source>Choose one of its columns.</source>
      <extracomment>netdesign/project/checks.py</extracomment>
      <translation>یکی از ستون‌های آن را انتخاب کنید.</translation>
    </message>
    <message>
      <source>there is no column "%1" to colour it by. %2</source>
      <extracomment>netdesign/project/checks.py: %1 = layer.colour_column; %2 = remedy</extracomment>
      <translation>ستون «%1» برای رنگ‌بندی وجود ندارد. %T2</translation>
    </message>
    <message>
      <source>it holds %1, so it cannot be roads. Make it a background.</source>
      <extracomment>netdesign/project/checks.py: %1 = layer.features.kind</extracomment>
      <translation>این لایه %T1 دارد و نمی‌تواند جاده باشد. آن را پس‌زمینه کنید.</translation>
    </message>
    <message>
      <source>only areas can give "%1" to the roads in them. Choose another layer.</source>
      <extracomment>netdesign/project/checks.py: %1 = name</extracomment>
      <translation>فقط سطح‌ها می‌توانند «%T1» را به جاده‌های درون خود بدهند. لایه دیگری انتخاب کنید.</translation>
    </message>
    <message>
      <source>there is no column "%1". %2</source>
      <extracomment>netdesign/project/checks.py: %1 = name; %2 = remedy</extracomment>
      <translation>ستون «%1» وجود ندارد. %T2</translation>
    </message>
    <message>
      <source>%1, feature %2</source>
      <extracomment>netdesign/project/checks.py: %1 = place; %2 = number</extracomment>
      <translation>%T1، عارضه %L2</translation>
    </message>
    <message>
      <source>Drawn roads</source>
      <extracomment>netdesign/project/edits.py</extracomment>
      <translation>جاده‌های رسم‌شده</translation>
    </message>
    <message>
      <source>Closed roads</source>
      <extracomment>netdesign/project/edits.py</extracomment>
      <translation>جاده‌های بسته</translation>
    </message>
    <message>
      <source>%1 is blank. Fill it in: %2</source>
      <extracomment>netdesign/project/fields.py: %1 = self.name; %2 = self._meaning_inline()</extracomment>
      <translation>%T1 خالی است. آن را پر کنید: %T2</translation>
    </message>
    <message>
      <source>%1 is a formula with no stored value. Open the file in a spreadsheet, and save it again.</source>
      <extracomment>netdesign/project/fields.py: %1 = self.name</extracomment>
      <translation>%T1 فرمولی بدون مقدار ذخیره‌شده است. فایل را در صفحه‌گسترده باز و دوباره ذخیره کنید.</translation>
    </message>
    <message>
      <source>is not a number</source>
      <extracomment>netdesign/project/fields.py</extracomment>
      <translation>عدد نیست</translation>
    </message>
    <message>
      <source>is a spreadsheet's error</source>
      <extracomment>netdesign/project/fields.py</extracomment>
      <translation>خطای صفحه‌گسترده است</translation>
    </message>
    <message>
      <source>%1 "%2" %3. Mend the formula, or type its value.</source>
      <extracomment>netdesign/project/fields.py: %1 = self.name; %2 = value; %3 = fault</extracomment>
      <translation>%T1 «%2» %T3. فرمول را اصلاح کنید یا مقدار آن را بنویسید.</translation>
    </message>
    <message>
      <source>%1 "%2" is no clear date. Write it as 2025-03-21 or 1404/01/01.</source>
      <extracomment>netdesign/project/fields.py: %1 = self.name; %2 = value</extracomment>
      <translation>%T1 «%2» تاریخ روشنی نیست. آن را به شکل 1404/01/01 یا ⁨2025-03-21⁩ بنویسید.</translation>
    </message>
    <message>
      <source>Use %1.</source>
      <extracomment>netdesign/project/fields.py: %1 = listing(self.choices, 12, 'or')</extracomment>
      <translation>یکی از این‌ها را بنویسید: %T1.</translation>
    </message>
    <message>
      <source>%1 cannot be "%2". %3</source>
      <extracomment>netdesign/project/fields.py: %1 = self.name; %2 = as_text(value); %3 = remedy</extracomment>
      <translation>%T1 نمی‌تواند «%2» باشد. %T3</translation>
    </message>
    <message>
      <source>%1 "%2" could mean %3 or %4. Write the one that you mean.</source>
      <extracomment>netdesign/project/fields.py: %1 = self.name; %2 = text; %3 = as_text(first); %4 = as_text(second)</extracomment>
      <translation>%T1 «%2» می‌تواند %3 یا %4 باشد. مقدار موردنظرتان را بنویسید.</translation>
    </message>
    <message>
      <source>a time such as 07:30</source>
      <extracomment>netdesign/project/fields.py</extracomment>
      <translation>زمانی مانند 07:30</translation>
    </message>
    <message>
      <source>a whole number</source>
      <extracomment>netdesign/project/fields.py</extracomment>
      <translation>عددی صحیح</translation>
    </message>
    <message>
      <source>a whole number or a date</source>
      <extracomment>netdesign/project/fields.py</extracomment>
      <translation>عددی صحیح یا یک تاریخ</translation>
    </message>
    <message>
      <source>a number such as 1250.5</source>
      <extracomment>netdesign/project/fields.py</extracomment>
      <translation>عددی مانند 1250.5</translation>
    </message>
    <message>
      <source>%1 "%2" is not a number. Write %3.</source>
      <extracomment>netdesign/project/fields.py: %1 = self.name; %2 = text; %3 = wanted</extracomment>
      <translation>%T1 «%2» عدد نیست. %T3 بنویسید.</translation>
    </message>
    <message>
      <source>a finite number</source>
      <extracomment>netdesign/project/fields.py</extracomment>
      <translation>عددی متناهی</translation>
    </message>
    <message>
      <source>at least %1</source>
      <extracomment>netdesign/project/fields.py: %1 = self.minimum</extracomment>
      <translation>دست‌کم %L1</translation>
    </message>
    <message>
      <source>at most %1</source>
      <extracomment>netdesign/project/fields.py: %1 = self.maximum</extracomment>
      <translation>حداکثر %L1</translation>
    </message>
    <message>
      <source>%1 is %2, but must be %3. Correct it.</source>
      <extracomment>netdesign/project/fields.py: %1 = self.name; %2 = as_text(number); %3 = rule</extracomment>
      <translation>%T1 برابر %L2 است، اما باید %T3 باشد. آن را اصلاح کنید.</translation>
    </message>
    <message>
      <source>kept for other studies</source>
      <extracomment>netdesign/project/inputs.py</extracomment>
      <translation>ویژه مطالعه‌های دیگر</translation>
    </message>
    <message>
      <source>Reads %1.</source>
      <extracomment>netdesign/project/inputs.py: %1 = listing(read, 12) or 'nothing yet'</extracomment>
      <translation>%T1 را می‌خواند.</translation>
    </message>
    <message>
      <source>nothing yet</source>
      <extracomment>netdesign/project/inputs.py</extracomment>
      <translation>هنوز هیچ داده‌ای</translation>
    </message>
    <message>
      <source>Leaves out %1: %2.</source>
      <extracomment>netdesign/project/inputs.py: %1 = _rows_of(t, n); %2 = why</extracomment>
      <translation>%T1 را کنار می‌گذارد: %T2.</translation>
    </message>
    <message>
      <source>the study does not use this table</source>
      <extracomment>netdesign/project/inputs.py</extracomment>
      <translation>این مطالعه از این جدول استفاده نمی‌کند</translation>
    </message>
    <message>
      <source>switched off</source>
      <extracomment>netdesign/project/inputs.py</extracomment>
      <translation>غیرفعال</translation>
    </message>
    <message>
      <source>candidates, which this study does not open</source>
      <extracomment>netdesign/project/inputs.py</extracomment>
      <translation>مکان‌های پیشنهادی، که این مطالعه آن‌ها را احداث نمی‌کند</translation>
    </message>
    <message>
      <source>of kind %1</source>
      <extracomment>netdesign/project/inputs.py: %1 = row.get('kind', 'blank')</extracomment>
      <translation>از نوع %T1</translation>
    </message>
    <message>
      <source>without %1</source>
      <extracomment>netdesign/project/inputs.py: %1 = listing(site_tables, joiner='or')</extracomment>
      <translation>بدون %T1</translation>
    </message>
    <message>
      <source>for a %1 that is left out</source>
      <extracomment>netdesign/project/inputs.py: %1 = TABLES[named].noun</extracomment>
      <translation>مربوط به %T1 کنارگذاشته‌شده</translation>
    </message>
    <message>
      <source>Open its backup, %1, instead.</source>
      <extracomment>netdesign/project/ndp.py: %1 = backup.name</extracomment>
      <translation>به‌جای آن، نسخه پشتیبان %1 را باز کنید.</translation>
    </message>
    <message>
      <source>Restore it from a copy.</source>
      <extracomment>netdesign/project/ndp.py</extracomment>
      <translation>آن را از یک رونوشت بازیابی کنید.</translation>
    </message>
    <message>
      <source>%1: is cut short, damaged or no netdesign project. It was left untouched. %2</source>
      <extracomment>netdesign/project/ndp.py: %1 = path; %2 = remedy</extracomment>
      <translation>%1: ناقص یا آسیب‌دیده است، یا پروژه netdesign نیست. فایل دست‌نخورده ماند. %T2</translation>
    </message>
    <message>
      <source>%1: was saved by a newer netdesign, in format %2; this one reads up to format %3. It was left untouched. Update netdesign to open it.</source>
      <extracomment>netdesign/project/ndp.py: %1 = path; %2 = manifest['version']; %3 = FORMAT_VERSION</extracomment>
      <translation>%1: با نسخه جدیدتری از netdesign در قالب %L2 ذخیره شده و این نسخه تا قالب %L3 را می‌خواند. فایل دست‌نخورده ماند. برای باز کردن آن برنامه را به‌روز کنید.</translation>
    </message>
    <message>
      <source>Cf</source>
      <extracomment>netdesign/project/numbers.py</extracomment>
      <translation>Cf</translation>
    </message>
    <message>
      <source>the study leaves %1 out, so this pin does nothing. Name a site that it reads.</source>
      <extracomment>netdesign/project/pins.py: %1 = row['from']</extracomment>
      <translation>مطالعه %1 را کنار می‌گذارد، پس این تخصیص ثابت اثری ندارد. مکانی را نام ببرید که مطالعه آن را می‌خواند.</translation>
    </message>
    <message>
      <source>a site is not served from itself</source>
      <extracomment>netdesign/project/pins.py</extracomment>
      <translation>هیچ مکانی از خودش تأمین نمی‌شود</translation>
    </message>
    <message>
      <source>%1. Correct the row, or keep it for another study in its studies column.</source>
      <extracomment>netdesign/project/pins.py: %1 = why</extracomment>
      <translation>%T1. ردیف را اصلاح کنید یا در ستون مطالعه‌ها آن را به مطالعه دیگری اختصاص دهید.</translation>
    </message>
    <message>
      <source>hubs.alpha=0.3, sites[H1].status=off or demand.quantity*1.2</source>
      <extracomment>netdesign/project/scenario.py</extracomment>
      <translation>hubs.alpha=0.3, sites[H1].status=off or demand.quantity*1.2</translation>
    </message>
    <message>
      <source>the factor</source>
      <extracomment>netdesign/project/scenario.py</extracomment>
      <translation>ضریب</translation>
    </message>
    <message>
      <source>It scales the column.</source>
      <extracomment>netdesign/project/scenario.py</extracomment>
      <translation>در ستون ضرب می‌شود.</translation>
    </message>
    <message>
      <source>column of %1</source>
      <extracomment>netdesign/project/scenario.py: %1 = table</extracomment>
      <translation>ستون جدول %T1</translation>
    </message>
    <message>
      <source>"%1" is no change. Write it as %2.</source>
      <extracomment>netdesign/project/scenario.py: %1 = text; %2 = _FORMS</extracomment>
      <translation>«%1» تغییر معتبری نیست. آن را به این شکل بنویسید: %2.</translation>
    </message>
    <message>
      <source>%1: %2 is no number, so it cannot be scaled. Set it with =.</source>
      <extracomment>netdesign/project/scenario.py: %1 = text; %2 = target.name</extracomment>
      <translation>%1: %T2 عدد نیست و ضریب نمی‌پذیرد. با = به آن مقدار بدهید.</translation>
    </message>
    <message>
      <source>A column of your own. No study reads it.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>ستونی از خودتان. هیچ مطالعه‌ای آن را نمی‌خواند.</translation>
    </message>
    <message>
      <source>from date</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>از تاریخ</translation>
    </message>
    <message>
      <source>to date</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>تا تاریخ</translation>
    </message>
    <message>
      <source>initial stock</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>موجودی اولیه</translation>
    </message>
    <message>
      <source>final stock</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>موجودی پایانی</translation>
    </message>
    <message>
      <source>how many</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>تعداد</translation>
    </message>
    <message>
      <source>due time</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>موعد تحویل</translation>
    </message>
    <message>
      <source>persian name</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>نام فارسی</translation>
    </message>
    <message>
      <source>The studies that see this row, separated by commas.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>مطالعه‌هایی که این ردیف را می‌بینند، جداشده با ویرگول.</translation>
    </message>
    <message>
      <source>A short, unique name by which other tables refer to this row.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>نامی کوتاه و یکتا که جدول‌های دیگر با آن به این ردیف ارجاع می‌دهند.</translation>
    </message>
    <message>
      <source>The name shown on maps and in results.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>نامی که در نقشه‌ها و نتایج می‌آید.</translation>
    </message>
    <message>
      <source>same as id</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>همان شناسه</translation>
    </message>
    <message>
      <source>The site's id.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>شناسه مکان.</translation>
    </message>
    <message>
      <source>The product's id.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>شناسه فرآورده.</translation>
    </message>
    <message>
      <source>The one product that this row is for.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>تنها فرآورده‌ای که این ردیف برای آن است.</translation>
    </message>
    <message>
      <source>The one vehicle that this row is for.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>تنها وسیله‌ای که این ردیف برای آن است.</translation>
    </message>
    <message>
      <source>The id of the site at one end.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>شناسه مکانِ یک سر.</translation>
    </message>
    <message>
      <source>The id of the site at the other end.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>شناسه مکانِ سر دیگر.</translation>
    </message>
    <message>
      <source>The amount.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>مقدار.</translation>
    </message>
    <message>
      <source>The length.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>طول.</translation>
    </message>
    <message>
      <source>the road distance</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>فاصله جاده‌ای</translation>
    </message>
    <message>
      <source>Releases for each unit carried one km by truck.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>تعداد نشت به‌ازای حمل جاده‌ای هر واحد در یک کیلومتر.</translation>
    </message>
    <message>
      <source>Places on the map.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>مکان‌های روی نقشه.</translation>
    </message>
    <message>
      <source>The name in the local script.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>نام به خط محلی.</translation>
    </message>
    <message>
      <source>Local name</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>نام محلی</translation>
    </message>
    <message>
      <source>What the site is. A hub is a bulk terminal, and a depot a local one.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>نوع مکان. هاب پایانه عمده است و انبار، پایانه محلی.</translation>
    </message>
    <message>
      <source>Degrees east, WGS 84.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>درجه شرقی، ⁨WGS 84⁩.</translation>
    </message>
    <message>
      <source>Longitude</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>طول جغرافیایی</translation>
    </message>
    <message>
      <source>Degrees north, WGS 84.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>درجه شمالی، ⁨WGS 84⁩.</translation>
    </message>
    <message>
      <source>Latitude</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>عرض جغرافیایی</translation>
    </message>
    <message>
      <source>A site that is off is ignored, with every row that names it.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>مکان غیرفعال و هر ردیفی که از آن نام ببرد نادیده گرفته می‌شود.</translation>
    </message>
    <message>
      <source>The cost of having the site open, for the whole horizon.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>هزینه دایر بودن مکان در کل افق.</translation>
    </message>
    <message>
      <source>The most that a depot's routes may carry.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>بیشترین باری که مسیرهای یک انبار می‌توانند حمل کنند.</translation>
    </message>
    <message>
      <source>Whether the hubs study must, may or may not make this site a hub.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>اینکه مطالعه هاب‌ها باید این مکان را هاب کند، مجاز به آن است یا نه.</translation>
    </message>
    <message>
      <source>Be a hub</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>هاب شدن</translation>
    </message>
    <message>
      <source>must for an existing hub; may for a candidate hub, a refinery or a depot; else no</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>برای هاب موجود الزامی؛ برای هاب پیشنهادی، پالایشگاه یا انبار مجاز؛ در غیر این صورت خیر</translation>
    </message>
    <message>
      <source>How many shuttles may call on one day.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>تعداد شاتل‌هایی که می‌توانند در یک روز پهلو بگیرند.</translation>
    </message>
    <message>
      <source>The earliest start of service.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>زودترین زمان آغاز خدمت.</translation>
    </message>
    <message>
      <source>always open</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>همیشه باز</translation>
    </message>
    <message>
      <source>The latest start of service.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>دیرترین زمان آغاز خدمت.</translation>
    </message>
    <message>
      <source>How long a call takes.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>مدت هر توقف.</translation>
    </message>
    <message>
      <source>Service time</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>زمان خدمت</translation>
    </message>
    <message>
      <source>What is carried.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>آنچه حمل می‌شود.</translation>
    </message>
    <message>
      <source>How far the harm of a release reaches.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>فاصله‌ای که آسیب نشت تا آن می‌رسد.</translation>
    </message>
    <message>
      <source>Impact radius</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>شعاع اثر</translation>
    </message>
    <message>
      <source>The smallest batch that a pipeline takes.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>کوچک‌ترین محموله‌ای که خط لوله می‌پذیرد.</translation>
    </message>
    <message>
      <source>The most that all refineries together may ship over the horizon.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>بیشترین مقداری که همه پالایشگاه‌ها با هم در طول افق می‌توانند بفرستند.</translation>
    </message>
    <message>
      <source>What each site can give.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>آنچه هر مکان می‌تواند عرضه کند.</translation>
    </message>
    <message>
      <source>The most that the site can give over the whole horizon.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>بیشترین مقداری که مکان در کل افق می‌تواند عرضه کند.</translation>
    </message>
    <message>
      <source>The cost of each unit taken.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>هزینه هر واحد برداشت.</translation>
    </message>
    <message>
      <source>The CO2 of each unit taken.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>انتشار CO2 به‌ازای هر واحد برداشت.</translation>
    </message>
    <message>
      <source>What each site needs.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>نیاز هر مکان.</translation>
    </message>
    <message>
      <source>The amount needed.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>مقدار موردنیاز.</translation>
    </message>
    <message>
      <source>The day by which it is needed.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>روزی که باید تا آن برسد.</translation>
    </message>
    <message>
      <source>the last day</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>روز آخر</translation>
    </message>
    <message>
      <source>The first day on which it may arrive.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>نخستین روزی که می‌تواند برسد.</translation>
    </message>
    <message>
      <source>The cost of each unit that does not arrive.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>هزینه هر واحدی که نرسد.</translation>
    </message>
    <message>
      <source>The cost of keeping a unit for a day.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>هزینه نگهداری یک واحد در یک روز.</translation>
    </message>
    <message>
      <source>the storage row's</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>مطابق ردیف مخزن</translation>
    </message>
    <message>
      <source>Tanks, by site and product.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>مخزن‌ها، به تفکیک مکان و فرآورده.</translation>
    </message>
    <message>
      <source>The most in stock at the end of a day.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>بیشترین موجودی در پایان روز.</translation>
    </message>
    <message>
      <source>The stock before the first day.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>موجودی پیش از روز نخست.</translation>
    </message>
    <message>
      <source>The least stock after the last day.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>کمترین موجودی پس از روز آخر.</translation>
    </message>
    <message>
      <source>Kinds of truck and vessel.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>انواع نفتکش و شناور.</translation>
    </message>
    <message>
      <source>A trunk vehicle runs from plant to depot, and a delivery one to customers.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>وسیله حمل عمده از پالایشگاه به انبار می‌رود و وسیله توزیع، نزد مشتریان.</translation>
    </message>
    <message>
      <source>The one site that it works from.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>تنها مکانی که از آن کار می‌کند.</translation>
    </message>
    <message>
      <source>How many there are.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>تعداد موجود.</translation>
    </message>
    <message>
      <source>A full load.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>یک بار کامل.</translation>
    </message>
    <message>
      <source>The cost of each trip or route.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>هزینه هر سفر یا مسیر.</translation>
    </message>
    <message>
      <source>The cost of each km.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>هزینه هر کیلومتر.</translation>
    </message>
    <message>
      <source>The mean speed.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>سرعت میانگین.</translation>
    </message>
    <message>
      <source>The longest trip or route.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>طولانی‌ترین سفر یا مسیر.</translation>
    </message>
    <message>
      <source>The CO2 of each km.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>انتشار CO2 در هر کیلومتر.</translation>
    </message>
    <message>
      <source>The cost of changing from one product to another.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>هزینه تغییر از یک فرآورده به فرآورده دیگر.</translation>
    </message>
    <message>
      <source>Pipelines that exist, are candidates, or are switched off.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>خطوط لوله موجود، پیشنهادی و غیرفعال.</translation>
    </message>
    <message>
      <source>Off forbids a pipeline between the two sites.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>وضعیت غیرفعال، خط لوله میان دو مکان را ممنوع می‌کند.</translation>
    </message>
    <message>
      <source>The cost of having it, for the whole horizon.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>هزینه داشتن آن در کل افق.</translation>
    </message>
    <message>
      <source>0 if it exists, else from the study's settings</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>اگر موجود باشد صفر، وگرنه از تنظیمات مطالعه</translation>
    </message>
    <message>
      <source>The cost of pumping a unit from end to end.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>هزینه پمپاژ یک واحد از ابتدا تا انتها.</translation>
    </message>
    <message>
      <source>from the study's settings</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>از تنظیمات مطالعه</translation>
    </message>
    <message>
      <source>The most that it carries in one day.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>بیشترین مقداری که در یک روز انتقال می‌دهد.</translation>
    </message>
    <message>
      <source>Known distances. A row holds both ways unless the reverse is listed too.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>فاصله‌های معلوم. هر ردیف برای هر دو جهت است، مگر جهت عکس نیز آمده باشد.</translation>
    </message>
    <message>
      <source>a region layer's, else the project's</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>نرخ لایه منطقه، وگرنه نرخ پروژه</translation>
    </message>
    <message>
      <source>Agreed prices and times on a lane. The most specific row wins.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>قیمت‌ها و زمان‌های توافقی هر محور. خاص‌ترین ردیف اعمال می‌شود.</translation>
    </message>
    <message>
      <source>Replaces the cost of a round trip.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>جایگزین هزینه رفت‌وبرگشت می‌شود.</translation>
    </message>
    <message>
      <source>no change</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>بدون تغییر</translation>
    </message>
    <message>
      <source>Replaces the per-km cost of one leg of a route or tour.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>جایگزین هزینه کیلومتری یک قطعه از مسیر یا گشت می‌شود.</translation>
    </message>
    <message>
      <source>Replaces a pipeline's cost for each unit.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>جایگزین هزینه هر واحد در خط لوله می‌شود.</translation>
    </message>
    <message>
      <source>Replaces the one-way time.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>جایگزین زمان سفر یک‌طرفه می‌شود.</translation>
    </message>
    <message>
      <source>Lanes that are closed on some days.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>محورهایی که در برخی روزها بسته‌اند.</translation>
    </message>
    <message>
      <source>The first closed day.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>نخستین روز انسداد.</translation>
    </message>
    <message>
      <source>The last closed day.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>آخرین روز انسداد.</translation>
    </message>
    <message>
      <source>A depot's loading arms.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>بازوهای بارگیری انبار.</translation>
    </message>
    <message>
      <source>How many identical arms load this product.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>تعداد بازوهای یکسانی که این فرآورده را بارگیری می‌کنند.</translation>
    </message>
    <message>
      <source>What one arm loads in a minute.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>مقداری که یک بازو در یک دقیقه بارگیری می‌کند.</translation>
    </message>
    <message>
      <source>The price of each unit loaded here.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>قیمت هر واحد بارگیری در اینجا.</translation>
    </message>
    <message>
      <source>A day's deliveries.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>تحویل‌های یک روز.</translation>
    </message>
    <message>
      <source>When it should arrive.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>زمانی که باید برسد.</translation>
    </message>
    <message>
      <source>The cost of each unit for each minute that it is late.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>هزینه هر واحد به‌ازای هر دقیقه تأخیر.</translation>
    </message>
    <message>
      <source>The cost of each km for this order.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>هزینه هر کیلومتر برای این سفارش.</translation>
    </message>
    <message>
      <source>the vehicle's</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>مطابق وسیله</translation>
    </message>
    <message>
      <source>Sites that must be served from certain others. Several rows for a site allow any of them.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>مکان‌هایی که باید از مکان‌های معینی تأمین شوند. اگر مکانی چند ردیف داشته باشد، هر یک از آن‌ها مجاز است.</translation>
    </message>
    <message>
      <source>The id of the site that serves it.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>شناسه مکانی که آن را تأمین می‌کند.</translation>
    </message>
    <message>
      <source>The present plan. With only from and to, a study plans the rest within those links.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>طرح کنونی. اگر فقط مبدأ و مقصد داده شود، مطالعه بقیه را در چارچوب همان پیوندها برنامه‌ریزی می‌کند.</translation>
    </message>
    <message>
      <source>The id of the site that serves.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>شناسه مکان تأمین‌کننده.</translation>
    </message>
    <message>
      <source>The id of the site that is served.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>شناسه مکان تأمین‌شونده.</translation>
    </message>
    <message>
      <source>How it is carried on land.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>شیوه حمل در خشکی.</translation>
    </message>
    <message>
      <source>The name of the round, tanker or shuttle tour. Its rows are in their order.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>نام مسیر، نفتکش یا گشت شاتل. ردیف‌های آن به ترتیب می‌آیند.</translation>
    </message>
    <message>
      <source>The vehicle's id.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>شناسه وسیله.</translation>
    </message>
    <message>
      <source>the first that fits</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>نخستین وسیله مناسب</translation>
    </message>
    <message>
      <source>the only one</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>تنها مورد</translation>
    </message>
    <message>
      <source>The day of loading, or of a shuttle's call.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>روز بارگیری یا روز پهلوگیری شاتل.</translation>
    </message>
    <message>
      <source>The amount carried.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>مقدار حمل‌شده.</translation>
    </message>
    <message>
      <source>a full load</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>یک بار کامل</translation>
    </message>
    <message>
      <source>The order's id, or for a customer's demand its row, from 1.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>شناسه سفارش؛ یا برای تقاضای مشتری، شماره ردیف آن از 1.</translation>
    </message>
    <message>
      <source>The project's title, on maps and in the window.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>عنوان پروژه، در نقشه‌ها و پنجره.</translation>
    </message>
    <message>
      <source>Untitled project</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>پروژه بی‌نام</translation>
    </message>
    <message>
      <source>The label of all quantities. Nothing is converted.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>برچسب همه مقدارها. تبدیلی انجام نمی‌شود.</translation>
    </message>
    <message>
      <source>Unit of quantity</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>واحد مقدار</translation>
    </message>
    <message>
      <source>The label of all money. Nothing is converted.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>برچسب همه مبلغ‌ها. تبدیلی انجام نمی‌شود.</translation>
    </message>
    <message>
      <source>The length of the horizon.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>طول افق برنامه‌ریزی.</translation>
    </message>
    <message>
      <source>Horizon</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>افق</translation>
    </message>
    <message>
      <source>The date of day 1, Gregorian or Jalali, by which dates in tables become days.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>تاریخ روز نخست، شمسی یا میلادی، که تاریخ‌های جدول‌ها با آن به روز تبدیل می‌شوند.</translation>
    </message>
    <message>
      <source>the first date read</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>نخستین تاریخ خوانده‌شده</translation>
    </message>
    <message>
      <source>Road km for each straight km, where a distance has to be estimated.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>کیلومتر جاده به‌ازای هر کیلومتر خط مستقیم، در جایی که فاصله باید برآورد شود.</translation>
    </message>
    <message>
      <source>Road km per straight km</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>ضریب پیچ‌وخم جاده</translation>
    </message>
    <message>
      <source>The longest straight leg from a site to the nearest road.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>بیشترین فاصله مستقیم از یک مکان تا نزدیک‌ترین جاده.</translation>
    </message>
    <message>
      <source>Road access</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>دسترسی به جاده</translation>
    </message>
    <message>
      <source>Whether trucks take the shortest roads or those with the least risk.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>اینکه نفتکش‌ها از کوتاه‌ترین جاده‌ها بروند یا از کم‌ریسک‌ترین آن‌ها.</translation>
    </message>
    <message>
      <source>A road of your own whose maxweight is lower is barred.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>عبور از جاده‌های نقشه شما که وزن مجازشان (maxweight) کمتر از این باشد ممنوع است.</translation>
    </message>
    <message>
      <source>Truck weight</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>وزن نفتکش</translation>
    </message>
    <message>
      <source>Whether risk counts the area or the people within reach of a release.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>اینکه ریسک، مساحت در معرض نشت را بسنجد یا جمعیت در معرض آن را.</translation>
    </message>
    <message>
      <source>The distance over which the risk layer spreads each road's risk.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>فاصله‌ای که لایه ریسک، ریسک هر جاده را در آن پخش می‌کند.</translation>
    </message>
    <message>
      <source>Risk smoothing</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>هموارسازی ریسک</translation>
    </message>
    <message>
      <source>by the sites' spread</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>بنا بر پراکندگی مکان‌ها</translation>
    </message>
    <message>
      <source>The risk per km² that takes the strongest colour. Set it to give several runs one scale.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>ریسکی در هر کیلومتر مربع که پررنگ‌ترین رنگ را می‌گیرد. با تعیین آن، چند اجرا یک مقیاس خواهند داشت.</translation>
    </message>
    <message>
      <source>Top of risk scale</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>سقف مقیاس ریسک</translation>
    </message>
    <message>
      <source>the run's highest</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>بیشینه همان اجرا</translation>
    </message>
    <message>
      <source>Which of a site's names maps show.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>نامی از مکان که در نقشه‌ها می‌آید.</translation>
    </message>
    <message>
      <source>The atlas's country that the project is in.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>کشوری از اطلس که پروژه در آن است.</translation>
    </message>
    <message>
      <source>The atlas's provinces that the project is about, separated by commas.</source>
      <extracomment>netdesign/project/schema.py</extracomment>
      <translation>استان‌هایی از اطلس که پروژه درباره آن‌هاست، جداشده با ویرگول.</translation>
    </message>
    <message>
      <source>%1: is no %2's file, and was left as it is. Choose another name.</source>
      <extracomment>netdesign/runs/batch.py: %1 = path; %2 = self.title</extracomment>
      <translation>%1: is no %2's file, and was left as it is. Choose another name.</translation>
    </message>
    <message>
      <source>A comparison makes from 1 to %1 runs. Change --methods or --runs.</source>
      <extracomment>netdesign/runs/contest.py: %1 = MOST_RUNS</extracomment>
      <translation>A comparison makes from 1 to %1 runs. Change --methods or --runs.</translation>
    </message>
    <message>
      <source>None of these methods has the parameter %1. Leave it out.</source>
      <extracomment>netdesign/runs/contest.py: %1 = listing(untaken, joiner='or')</extracomment>
      <translation>None of these methods has the parameter %1. Leave it out.</translation>
    </message>
    <message>
      <source>"%1" is no number of seconds. Write %2@10.</source>
      <extracomment>netdesign/runs/contest.py: %1 = seconds; %2 = method</extracomment>
      <translation>"%1" is no number of seconds. Write %2@10.</translation>
    </message>
    <message>
      <source>--scheduler needs Dask. Install netdesign with pip, and its extra: netdesign[cluster].</source>
      <extracomment>netdesign/runs/crews.py</extracomment>
      <translation>--scheduler needs Dask. Install netdesign with pip, and its extra: netdesign[cluster].</translation>
    </message>
    <message>
      <source>No Dask scheduler answers at %1. Check the address, and that it runs.</source>
      <extracomment>netdesign/runs/crews.py: %1 = address</extracomment>
      <translation>هیچ زمان‌بند Dask در %1 پاسخ نمی‌دهد. نشانی و روشن بودن آن را بررسی کنید.</translation>
    </message>
    <message>
      <source>The run failed on the cluster: %1.</source>
      <extracomment>netdesign/runs/crews.py: %1 = error</extracomment>
      <translation>اجرا روی خوشه ناموفق بود: %1.</translation>
    </message>
    <message>
      <source>The inputs have changed since this run. Run the study again first.</source>
      <extracomment>netdesign/runs/follow_up.py</extracomment>
      <translation>ورودی‌ها پس از این اجرا تغییر کرده‌اند. نخست مطالعه را دوباره اجرا کنید.</translation>
    </message>
    <message>
      <source>Measuring distances</source>
      <extracomment>netdesign/runs/follow_up.py</extracomment>
      <translation>محاسبه فاصله‌ها</translation>
    </message>
    <message>
      <source>The plan uses no hub, depot, pipeline, port or anchorage that could fail.</source>
      <extracomment>netdesign/runs/follow_up.py</extracomment>
      <translation>این طرح هیچ هاب، انبار، خط لوله، بندر یا لنگرگاهی ندارد که بتواند از کار بیفتد.</translation>
    </message>
    <message>
      <source>Keeps the pins of %1. A better plan may exist without them.</source>
      <extracomment>netdesign/runs/maker.py: %1 = listing(list(pinned), 3)</extracomment>
      <translation>تخصیص‌های ثابت %S1 رعایت شده است. بدون آن‌ها شاید طرح بهتری وجود داشته باشد.</translation>
    </message>
    <message>
      <source>The plan leaves out candidate sites, and what they need: %1. Make them existing.</source>
      <extracomment>netdesign/runs/maker.py: %1 = listing(sites, 3)</extracomment>
      <translation>طرح، مکان‌های پیشنهادی و نیاز آن‌ها را کنار می‌گذارد: %S1. وضعیت آن‌ها را «موجود» کنید.</translation>
    </message>
    <message>
      <source>Rests on starting values, not the project's own figures, for: %1.</source>
      <extracomment>netdesign/runs/maker.py: %1 = listing(sorted(titles))</extracomment>
      <translation>در این موارد بر مقادیر اولیه تکیه دارد، نه ارقام خود پروژه: %T1.</translation>
    </message>
    <message>
      <source>A model has one objective. Choose %1.</source>
      <extracomment>netdesign/runs/model_export.py: %1 = listing(study.objectives, joiner='or')</extracomment>
      <translation>مدل تنها یک هدف دارد. %T1 را انتخاب کنید.</translation>
    </message>
    <message>
      <source>an exact model</source>
      <extracomment>netdesign/runs/model_export.py</extracomment>
      <translation>مدل دقیق</translation>
    </message>
    <message>
      <source>The model minimises %1, with %2 variables and %3 rows.</source>
      <extracomment>netdesign/runs/model_export.py: %1 = first; %2 = len(model.names); %3 = len(model.senses)</extracomment>
      <translation>مدل %T1 را کمینه می‌کند و %L2 متغیر و %L3 محدودیت دارد.</translation>
    </message>
    <message>
      <source>there is no objective "%1". %2</source>
      <extracomment>netdesign/runs/model_export.py: %1 = name; %2 = remedy</extracomment>
      <translation>هدفی به نام «%1» وجود ندارد. %T2</translation>
    </message>
    <message>
      <source>The most that it may be.</source>
      <extracomment>netdesign/runs/model_export.py</extracomment>
      <translation>بیشترین مقدار مجاز.</translation>
    </message>
    <message>
      <source>Preparing the solver, which takes half a minute the first time</source>
      <extracomment>netdesign/runs/request.py</extracomment>
      <translation>آماده‌سازی حل‌کننده، که بار نخست نیم دقیقه طول می‌کشد</translation>
    </message>
    <message>
      <source>Stopped before a first plan was found.</source>
      <extracomment>netdesign/runs/request.py</extracomment>
      <translation>پیش از یافتن نخستین طرح متوقف شد.</translation>
    </message>
    <message>
      <source>, or use the method auto</source>
      <extracomment>netdesign/runs/request.py</extracomment>
      <translation>، یا روش خودکار را به کار ببرید</translation>
    </message>
    <message>
      <source>No plan was found, though one may exist. Allow more iterations%1.</source>
      <extracomment>netdesign/runs/request.py: %1 = other</extracomment>
      <translation>طرحی یافت نشد، هرچند ممکن است وجود داشته باشد. تعداد تکرار را بیشتر کنید%T1.</translation>
    </message>
    <message>
      <source>No plan was found in %1 s, though one may exist. Raise the time limit%2.</source>
      <extracomment>netdesign/runs/request.py: %1 = readable(self.seconds); %2 = other</extracomment>
      <translation>در %L1 ثانیه طرحی یافت نشد، هرچند ممکن است وجود داشته باشد. محدودیت زمان را بیشتر کنید%T2.</translation>
    </message>
    <message>
      <source>It has %1.</source>
      <extracomment>netdesign/runs/request.py: %1 = listing(list(study.settings), 12)</extracomment>
      <translation>این‌ها را دارد: %1.</translation>
    </message>
    <message>
      <source>The %1 study has no setting "%2". %3</source>
      <extracomment>netdesign/runs/request.py: %1 = study.name; %2 = name; %3 = remedy</extracomment>
      <translation>مطالعه %T1 تنظیمی به نام «%2» ندارد. %T3</translation>
    </message>
    <message>
      <source>The setting %1 is given no value. Write it as %2=VALUE.</source>
      <extracomment>netdesign/runs/request.py: %1 = name; %2 = name</extracomment>
      <translation>به تنظیم %1 مقداری داده نشده است. آن را به شکل %2=VALUE بنویسید.</translation>
    </message>
    <message>
      <source>There is no method "%1". Use %2.</source>
      <extracomment>netdesign/runs/request.py: %1 = method; %2 = offered</extracomment>
      <translation>روشی به نام «%1» وجود ندارد. از این‌ها استفاده کنید: %T2.</translation>
    </message>
    <message>
      <source>The limit on iterations is %1. Give a whole number above 0.</source>
      <extracomment>netdesign/runs/request.py: %1 = iterations</extracomment>
      <translation>تعداد تکرار %L1 است. عددی صحیح و بزرگ‌تر از 0 وارد کنید.</translation>
    </message>
    <message>
      <source>The time limit is %1. Give a number of seconds above 0.</source>
      <extracomment>netdesign/runs/request.py: %1 = time_limit</extracomment>
      <translation>محدودیت زمان %L1 است. عددی بزرگ‌تر از صفر، به ثانیه، بدهید.</translation>
    </message>
    <message>
      <source>Only the published methods have parameters.</source>
      <extracomment>netdesign/runs/request.py</extracomment>
      <translation>تنها روش‌های منتشرشده پارامتر دارند.</translation>
    </message>
    <message>
      <source>The method %1 has no parameter "%2". %3</source>
      <extracomment>netdesign/runs/request.py: %1 = method; %2 = name; %3 = suggestion(name, known) or remedy</extracomment>
      <translation>روش %1 پارامتری به نام «%2» ندارد. %T3</translation>
    </message>
    <message>
      <source>The parameter %1 is given no value. Write it as %2=VALUE.</source>
      <extracomment>netdesign/runs/request.py: %1 = name; %2 = name</extracomment>
      <translation>The parameter %1 is given no value. Write it as %2=VALUE.</translation>
    </message>
    <message>
      <source>The project has pins, and a plan may exist without them.</source>
      <extracomment>netdesign/runs/solve.py</extracomment>
      <translation>پروژه تخصیص‌های ثابت دارد و شاید بدون آن‌ها طرحی وجود داشته باشد.</translation>
    </message>
    <message>
      <source>Scoring today's network</source>
      <extracomment>netdesign/runs/solve.py</extracomment>
      <translation>در حال ارزیابی شبکه کنونی</translation>
    </message>
    <message>
      <source>Finding out why no plan exists</source>
      <extracomment>netdesign/runs/solve.py</extracomment>
      <translation>بررسی علت نبود طرح</translation>
    </message>
    <message>
      <source>%1 is better than %2, at the %3 level.</source>
      <extracomment>netdesign/runs/standings.py: %1 = leader; %2 = listing(beaten, 20); %3 = SIGNIFICANCE</extracomment>
      <translation>%1 is better than %2, at the %3 level.</translation>
    </message>
    <message>
      <source>These runs do not show that %1 is better than %2.</source>
      <extracomment>netdesign/runs/standings.py: %1 = leader; %2 = listing(level, 20, 'or')</extracomment>
      <translation>These runs do not show that %1 is better than %2.</translation>
    </message>
    <message>
      <source>So few runs can seldom show a difference: make %1 or more.</source>
      <extracomment>netdesign/runs/standings.py: %1 = _RUNS_TO_TELL</extracomment>
      <translation>So few runs can seldom show a difference: make %1 or more.</translation>
    </message>
    <message>
      <source>"%1" gives no values. Write it as alpha=0.2,0.4 or demand.quantity=1,1.2,1.4.</source>
      <extracomment>netdesign/runs/sweep.py: %1 = text</extracomment>
      <translation>«%1» مقداری ندارد. آن را به شکل ⁨alpha=0.2,0.4⁩ یا ⁨demand.quantity=1,1.2,1.4⁩ بنویسید.</translation>
    </message>
    <message>
      <source>A sweep varies one or two different things. Name each with --vary.</source>
      <extracomment>netdesign/runs/sweep.py</extracomment>
      <translation>تحلیل حساسیت یک یا دو مورد متفاوت را تغییر می‌دهد. هرکدام را جداگانه مشخص کنید.</translation>
    </message>
    <message>
      <source>A sweep makes up to %1 runs, and this has %2. Give fewer values.</source>
      <extracomment>netdesign/runs/sweep.py: %1 = MOST_RUNS; %2 = len(grid)</extracomment>
      <translation>تحلیل حساسیت حداکثر %L1 اجرا دارد و این یکی %L2 اجرا. مقادیر کمتری بدهید.</translation>
    </message>
    <message>
      <source>A sweep needs one plan from each run. Choose another objective than pareto.</source>
      <extracomment>netdesign/runs/sweep.py</extracomment>
      <translation>تحلیل حساسیت از هر اجرا یک طرح می‌خواهد. هدفی جز جبهه پارتو انتخاب کنید.</translation>
    </message>
    <message>
      <source>In every plan</source>
      <extracomment>netdesign/runs/sweep.py</extracomment>
      <translation>در همه طرح‌ها</translation>
    </message>
    <message>
      <source>In some</source>
      <extracomment>netdesign/runs/sweep.py</extracomment>
      <translation>در برخی طرح‌ها</translation>
    </message>
    <message>
      <source>Give it a row for each site, with from and to, or copy a plan into it.</source>
      <extracomment>netdesign/runs/today.py</extracomment>
      <translation>برای هر مکان ردیفی با مبدأ و مقصد بنویسید یا طرحی را در آن کپی کنید.</translation>
    </message>
    <message>
      <source>has no row for the %1 study. %2</source>
      <extracomment>netdesign/runs/today.py: %1 = study.name; %2 = remedy</extracomment>
      <translation>برای مطالعه %T1 ردیفی ندارد. %T2</translation>
    </message>
    <message>
      <source>cannot be scored unless it keeps this rule: %1. Correct its rows.</source>
      <extracomment>netdesign/runs/today.py: %1 = rule</extracomment>
      <translation>تنها با رعایت این قاعده ارزیابی‌پذیر است: %T1. ردیف‌های آن را اصلاح کنید.</translation>
    </message>
    <message>
      <source>No plan fits within today's links, which count as pins here.</source>
      <extracomment>netdesign/runs/today.py</extracomment>
      <translation>هیچ طرحی در چارچوب پیوندهای کنونی، که اینجا تخصیص ثابت به شمار می‌آیند، نمی‌گنجد.</translation>
    </message>
    <message>
      <source>Today's rows give links alone. The study planned the rest within them, so the real cost may differ.</source>
      <extracomment>netdesign/runs/today.py</extracomment>
      <translation>ردیف‌های وضع موجود فقط پیوندها را می‌دهند. مطالعه بقیه را در چارچوب آن‌ها برنامه‌ریزی کرد، پس هزینه واقعی ممکن است متفاوت باشد.</translation>
    </message>
    <message>
      <source>That plan is not proven optimal, so a part of the saving may be the search's.</source>
      <extracomment>netdesign/runs/today.py</extracomment>
      <translation>بهینگی آن طرح اثبات نشده است، پس شاید بخشی از صرفه‌جویی حاصل جست‌وجو باشد.</translation>
    </message>
    <message>
      <source>No row says who serves %1 today, so the study chose.</source>
      <extracomment>netdesign/runs/today.py: %1 = listing(free, 5)</extracomment>
      <translation>هیچ ردیفی تأمین‌کننده کنونی %S1 را مشخص نمی‌کند، پس مطالعه آن را برگزید.</translation>
    </message>
    <message>
      <source>Leaves out %1 of today, for sites or vehicles that the study does not see.</source>
      <extracomment>netdesign/runs/today.py: %1 = counted(unread, 'row')</extracomment>
      <translation>%T1 از وضع موجود کنار گذاشته شد، چون مطالعه مکان‌ها یا وسایل آن‌ها را نمی‌بیند.</translation>
    </message>
    <message>
      <source>The pipelines table does not have %1 as existing, so today's cost includes building.</source>
      <extracomment>netdesign/runs/today.py: %1 = names</extracomment>
      <translation>در جدول خطوط لوله، %S1 موجود ثبت نشده است، پس هزینه وضع موجود شامل احداث هم می‌شود.</translation>
    </message>
    <message>
      <source>ended unexpectedly, perhaps for want of memory</source>
      <extracomment>netdesign/runs/worker.py</extracomment>
      <translation>ناگهان متوقف شد، شاید به‌سبب کمبود حافظه</translation>
    </message>
    <message>
      <source>The solver %1. The project is unchanged. Run it again, or try another method.</source>
      <extracomment>netdesign/runs/worker.py: %1 = what</extracomment>
      <translation>حل‌کننده %T1. پروژه تغییری نکرده است. دوباره اجرا کنید یا روش دیگری را بیازمایید.</translation>
    </message>
    <message>
      <source>The solver %1. This is the best plan that it had found.</source>
      <extracomment>netdesign/runs/worker.py: %1 = what</extracomment>
      <translation>حل‌کننده %T1. این بهترین طرحی است که تا آن زمان یافته بود.</translation>
    </message>
    <message>
      <source>The solver failed</source>
      <extracomment>netdesign/runs/worker.py</extracomment>
      <translation>The solver failed</translation>
    </message>
    <message>
      <source>failed with %1: %2</source>
      <extracomment>netdesign/runs/worker.py: %1 = type(error).__name__; %2 = error</extracomment>
      <translation>با خطای %1 متوقف شد: %2</translation>
    </message>
    <message>
      <source>MPS model</source>
      <extracomment>netdesign/solving/model_files.py</extracomment>
      <translation>مدل MPS</translation>
    </message>
    <message>
      <source>LP model</source>
      <extracomment>netdesign/solving/model_files.py</extracomment>
      <translation>مدل LP</translation>
    </message>
    <message>
      <source>NAME netdesign FREE</source>
      <extracomment>netdesign/solving/model_files.py</extracomment>
      <translation>NAME netdesign FREE</translation>
    </message>
    <message>
      <source>%1 objective %2</source>
      <extracomment>netdesign/solving/model_files.py: %1 = name; %2 = model.costs[column]</extracomment>
      <translation>%1 objective %2</translation>
    </message>
    <message>
      <source>side r%1 %2</source>
      <extracomment>netdesign/solving/model_files.py: %1 = row; %2 = side</extracomment>
      <translation>side r%1 %2</translation>
    </message>
    <message>
      <source>MI bound %1</source>
      <extracomment>netdesign/solving/model_files.py: %1 = name</extracomment>
      <translation>MI bound %1</translation>
    </message>
    <message>
      <source>LO bound %1 %2</source>
      <extracomment>netdesign/solving/model_files.py: %1 = name; %2 = low</extracomment>
      <translation>LO bound %1 %2</translation>
    </message>
    <message>
      <source>PL bound %1</source>
      <extracomment>netdesign/solving/model_files.py: %1 = name</extracomment>
      <translation>PL bound %1</translation>
    </message>
    <message>
      <source>UP bound %1 %2</source>
      <extracomment>netdesign/solving/model_files.py: %1 = name; %2 = high</extracomment>
      <translation>UP bound %1 %2</translation>
    </message>
    <message>
      <source>Minimize</source>
      <extracomment>netdesign/solving/model_files.py</extracomment>
      <translation>Minimize</translation>
    </message>
    <message>
      <source>objective: %1</source>
      <extracomment>netdesign/solving/model_files.py: %1 = added(enumerate(model.costs))</extracomment>
      <translation>objective: %1</translation>
    </message>
    <message>
      <source>Subject To</source>
      <extracomment>netdesign/solving/model_files.py</extracomment>
      <translation>Subject To</translation>
    </message>
    <message>
      <source>Bounds</source>
      <extracomment>netdesign/solving/model_files.py</extracomment>
      <translation>Bounds</translation>
    </message>
    <message>
      <source>Generals</source>
      <extracomment>netdesign/solving/model_files.py</extracomment>
      <translation>Generals</translation>
    </message>
    <message>
      <source>End</source>
      <extracomment>netdesign/solving/model_files.py</extracomment>
      <translation>End</translation>
    </message>
    <message>
      <source>a priority list such as "%1"</source>
      <extracomment>netdesign/solving/objectives.py: %1 = ','.join(objectives[::-1])</extracomment>
      <translation>فهرستی از اولویت‌ها مانند «%1»</translation>
    </message>
    <message>
      <source>solution expected, but not found; inconsistent termination reason TERMINATION_REASON_OPTIMAL</source>
      <extracomment>netdesign/solving/or_tools.py</extracomment>
      <translation>solution expected, but not found; inconsistent termination reason TERMINATION_REASON_OPTIMAL</translation>
    </message>
    <message>
      <source>OR-Tools failed: %s</source>
      <extracomment>netdesign/solving/or_tools.py</extracomment>
      <translation>OR-Tools failed: %s</translation>
    </message>
    <message>
      <source>%1, or %2 on a small case</source>
      <extracomment>netdesign/solving/published/methods.py: %1 = shown[name].default; %2 = value</extracomment>
      <translation>%L1، یا %L2 در مسئلهٔ کوچک</translation>
    </message>
    <message>
      <source>The size of the population.</source>
      <extracomment>netdesign/solving/published/methods.py</extracomment>
      <translation>اندازهٔ جمعیت.</translation>
    </message>
    <message>
      <source>Where it stops without a time limit.</source>
      <extracomment>netdesign/solving/published/methods.py</extracomment>
      <translation>نقطهٔ توقف، وقتی محدودیت زمان داده نشده باشد.</translation>
    </message>
    <message>
      <source>The chance that parents are crossed.</source>
      <extracomment>netdesign/solving/published/methods.py</extracomment>
      <translation>احتمال تقاطع والدین.</translation>
    </message>
    <message>
      <source>The chance that a child is mutated.</source>
      <extracomment>netdesign/solving/published/methods.py</extracomment>
      <translation>احتمال جهش فرزند.</translation>
    </message>
    <message>
      <source>The share of its speed that a particle keeps.</source>
      <extracomment>netdesign/solving/published/methods.py</extracomment>
      <translation>سهمی از سرعت که ذره حفظ می‌کند.</translation>
    </message>
    <message>
      <source>The pull towards a particle's own best.</source>
      <extracomment>netdesign/solving/published/methods.py</extracomment>
      <translation>کشش به سوی بهترین موقعیت خود ذره.</translation>
    </message>
    <message>
      <source>The pull towards the best that it knows of.</source>
      <extracomment>netdesign/solving/published/methods.py</extracomment>
      <translation>کشش به سوی بهترین موقعیتی که ذره از آن خبر دارد.</translation>
    </message>
    <message>
      <source>Published: the genetic algorithm NSGA-II.</source>
      <extracomment>netdesign/solving/published/methods.py</extracomment>
      <translation>منتشرشده: الگوریتم ژنتیک NSGA-II.</translation>
    </message>
    <message>
      <source>Published: a genetic algorithm.</source>
      <extracomment>netdesign/solving/published/methods.py</extracomment>
      <translation>منتشرشده: الگوریتم ژنتیک.</translation>
    </message>
    <message>
      <source>Published: a genetic algorithm that crosses three parents.</source>
      <extracomment>netdesign/solving/published/methods.py</extracomment>
      <translation>منتشرشده: الگوریتم ژنتیک با تقاطع سه والد.</translation>
    </message>
    <message>
      <source>Published: a particle swarm.</source>
      <extracomment>netdesign/solving/published/methods.py</extracomment>
      <translation>منتشرشده: ازدحام ذرات.</translation>
    </message>
    <message>
      <source>Published: Standard PSO 2011.</source>
      <extracomment>netdesign/solving/published/methods.py</extracomment>
      <translation>منتشرشده: ازدحام ذرات استاندارد 2011.</translation>
    </message>
    <message>
      <source>Published: simulated annealing.</source>
      <extracomment>netdesign/solving/published/methods.py</extracomment>
      <translation>منتشرشده: تبرید شبیه‌سازی‌شده.</translation>
    </message>
    <message>
      <source>At the start, in per cent of the cost.</source>
      <extracomment>netdesign/solving/published/methods.py</extracomment>
      <translation>در آغاز، بر حسب درصدی از هزینه.</translation>
    </message>
    <message>
      <source>What each step multiplies the temperature by.</source>
      <extracomment>netdesign/solving/published/methods.py</extracomment>
      <translation>ضریبی که دما در هر گام در آن ضرب می‌شود.</translation>
    </message>
    <message>
      <source>The plans tried in each step.</source>
      <extracomment>netdesign/solving/published/methods.py</extracomment>
      <translation>تعداد طرح‌هایی که در هر گام آزموده می‌شود.</translation>
    </message>
    <message>
      <source>Published: differential evolution.</source>
      <extracomment>netdesign/solving/published/methods.py</extracomment>
      <translation>منتشرشده: تکامل تفاضلی.</translation>
    </message>
    <message>
      <source>The weight of the difference between two members.</source>
      <extracomment>netdesign/solving/published/methods.py</extracomment>
      <translation>وزن تفاضل دو عضو.</translation>
    </message>
    <message>
      <source>The chance that a gene is taken from the mutant.</source>
      <extracomment>netdesign/solving/published/methods.py</extracomment>
      <translation>احتمال برداشتن یک ژن از بردار جهش‌یافته.</translation>
    </message>
    <message>
      <source>Running the published method</source>
      <extracomment>netdesign/solving/tradeoffs.py</extracomment>
      <translation>در حال اجرای روش منتشرشده</translation>
    </message>
    <message>
      <source>Least %1</source>
      <extracomment>netdesign/solving/tradeoffs.py: %1 = name</extracomment>
      <translation>کمترین %T1</translation>
    </message>
    <message>
      <source>Breaking ties by %1</source>
      <extracomment>netdesign/solving/tradeoffs.py: %1 = name</extracomment>
      <translation>رفع تساوی با %T1</translation>
    </message>
    <message>
      <source>Finding the compromise</source>
      <extracomment>netdesign/solving/tradeoffs.py</extracomment>
      <translation>یافتن طرح مصالحه‌ای</translation>
    </message>
    <message>
      <source>Finding the ends of the front</source>
      <extracomment>netdesign/solving/tradeoffs.py</extracomment>
      <translation>یافتن دو سر جبهه</translation>
    </message>
    <message>
      <source>Filling in the front</source>
      <extracomment>netdesign/solving/tradeoffs.py</extracomment>
      <translation>تکمیل جبهه</translation>
    </message>
    <message>
      <source>The front has more plans than these %1, which are spread along it.</source>
      <extracomment>netdesign/solving/tradeoffs.py: %1 = len(proven)</extracomment>
      <translation>جبهه بیش از این %L1 طرح دارد؛ این طرح‌ها در طول آن پراکنده‌اند.</translation>
    </message>
    <message>
      <source>Not all of the front was explored, so it may have more plans.</source>
      <extracomment>netdesign/solving/tradeoffs.py</extracomment>
      <translation>همه جبهه کاوش نشد و ممکن است طرح‌های بیشتری داشته باشد.</translation>
    </message>
    <message>
      <source>A plan of the %1 study builds nothing, so there is nothing to adopt.</source>
      <extracomment>netdesign/studies/adopting.py: %1 = study.name</extracomment>
      <translation>طرح مطالعه %T1 چیزی احداث نمی‌کند؛ پس چیزی برای پذیرش نیست.</translation>
    </message>
    <message>
      <source>The inputs have changed since %1. Run it again, and adopt that plan.</source>
      <extracomment>netdesign/studies/adopting.py: %1 = run.name</extracomment>
      <translation>ورودی‌ها پس از اجرای %1 تغییر کرده‌اند. دوباره اجرا کنید و طرح تازه را بپذیرید.</translation>
    </message>
    <message>
      <source>A plan of the %1 study gives no supply. Leave that option out.</source>
      <extracomment>netdesign/studies/adopting.py: %1 = study.name</extracomment>
      <translation>طرح مطالعه %T1 عرضه‌ای نمی‌دهد. این گزینه را بردارید.</translation>
    </message>
    <message>
      <source>What the plan builds was adopted, but not the changes of the scenario "%1".</source>
      <extracomment>netdesign/studies/adopting.py: %1 = run.scenario</extracomment>
      <translation>آنچه طرح احداث می‌کند پذیرفته شد، اما تغییرات سناریوی «%1» نه.</translation>
    </message>
    <message>
      <source>The study in %1.%2 is left out: %3</source>
      <extracomment>netdesign/studies/catalog.py: %1 = _ADD_ONS; %2 = module.name; %3 = error</extracomment>
      <translation>The study in %1.%2 is left out: %3</translation>
    </message>
    <message>
      <source>There is no study "%1". %2</source>
      <extracomment>netdesign/studies/catalog.py: %1 = name; %2 = remedy</extracomment>
      <translation>مطالعه‌ای به نام «%1» وجود ندارد. %T2</translation>
    </message>
    <message>
      <source>there is no study "%1" to read these. %2</source>
      <extracomment>netdesign/studies/checks.py: %1 = section; %2 = near or f'The studies are {listing(STUDY_NAMES)}.'</extracomment>
      <translation>مطالعه‌ای به نام «%1» نیست که این‌ها را بخواند. %T2</translation>
    </message>
    <message>
      <source>The studies are %1.</source>
      <extracomment>netdesign/studies/checks.py: %1 = listing(STUDY_NAMES)</extracomment>
      <translation>مطالعه‌ها عبارت‌اند از %1.</translation>
    </message>
    <message>
      <source>no product has an impact_radius_km, so every plan's risk is 0. Give each product one.</source>
      <extracomment>netdesign/studies/checks.py</extracomment>
      <translation>هیچ فرآورده‌ای شعاع اثر ندارد؛ پس ریسک همه طرح‌ها صفر است. به هر فرآورده شعاع اثر بدهید.</translation>
    </message>
    <message>
      <source>accident_rate is 0 or blank, so every plan's risk is 0. Set it here, or for each lane.</source>
      <extracomment>netdesign/studies/checks.py</extracomment>
      <translation>نرخ حادثه صفر یا خالی است؛ پس ریسک همه طرح‌ها صفر است. آن را در اینجا یا برای هر محور تعیین کنید.</translation>
    </message>
    <message>
      <source>accident_rate is 0 or blank, so lanes without a rate of their own carry no risk. Set it.</source>
      <extracomment>netdesign/studies/checks.py</extracomment>
      <translation>نرخ حادثه صفر یا خالی است؛ پس محورهایی که نرخ جداگانه ندارند بی‌ریسک به حساب می‌آیند. آن را تعیین کنید.</translation>
    </message>
    <message>
      <source>%1, plan %2</source>
      <extracomment>netdesign/studies/comparing.py: %1 = self.run.name; %2 = self.number + 1</extracomment>
      <translation>%1، طرح %L2</translation>
    </message>
    <message>
      <source>Difference</source>
      <extracomment>netdesign/studies/comparing.py</extracomment>
      <translation>اختلاف</translation>
    </message>
    <message>
      <source>What changes</source>
      <extracomment>netdesign/studies/comparing.py</extracomment>
      <translation>آنچه تغییر می‌کند</translation>
    </message>
    <message>
      <source>Closed</source>
      <extracomment>netdesign/studies/comparing.py</extracomment>
      <translation>بسته</translation>
    </message>
    <message>
      <source>Pipeline given up</source>
      <extracomment>netdesign/studies/comparing.py</extracomment>
      <translation>خط لوله کنارگذاشته</translation>
    </message>
    <message>
      <source>No longer served from there</source>
      <extracomment>netdesign/studies/comparing.py</extracomment>
      <translation>دیگر از آنجا تأمین نمی‌شود</translation>
    </message>
    <message>
      <source>Opened</source>
      <extracomment>netdesign/studies/comparing.py</extracomment>
      <translation>دایرشده</translation>
    </message>
    <message>
      <source>Pipeline taken up</source>
      <extracomment>netdesign/studies/comparing.py</extracomment>
      <translation>خط لوله افزوده</translation>
    </message>
    <message>
      <source>Now served from there</source>
      <extracomment>netdesign/studies/comparing.py</extracomment>
      <translation>اکنون از آنجا تأمین می‌شود</translation>
    </message>
    <message>
      <source>Changes</source>
      <extracomment>netdesign/studies/comparing.py</extracomment>
      <translation>تغییرات</translation>
    </message>
    <message>
      <source>Loading and dispatch</source>
      <extracomment>netdesign/studies/dispatch/__init__.py</extracomment>
      <translation>بارگیری و اعزام</translation>
    </message>
    <message>
      <source>Which depot, loading arm and tanker takes each order, and when?</source>
      <extracomment>netdesign/studies/dispatch/__init__.py</extracomment>
      <translation>هر سفارش را کدام انبار، بازوی بارگیری و نفتکش، و در چه زمانی، بر عهده بگیرد؟</translation>
    </message>
    <message>
      <source>Search for a plan, bound it, and prove it if the case is small.</source>
      <extracomment>netdesign/studies/dispatch/__init__.py</extracomment>
      <translation>جست‌وجوی طرح، محاسبه کران، و اثبات بهینگی اگر مسئله کوچک باشد.</translation>
    </message>
    <message>
      <source>The search and its bound, without CP-SAT.</source>
      <extracomment>netdesign/studies/dispatch/__init__.py</extracomment>
      <translation>جست‌وجو و کران آن، بدون CP-SAT.</translation>
    </message>
    <message>
      <source>CP-SAT alone: for about ten orders.</source>
      <extracomment>netdesign/studies/dispatch/__init__.py</extracomment>
      <translation>فقط CP-SAT: برای حدود ده سفارش.</translation>
    </message>
    <message>
      <source>Add a starting fleet</source>
      <extracomment>netdesign/studies/dispatch/__init__.py</extracomment>
      <translation>افزودن ناوگان اولیه</translation>
    </message>
    <message>
      <source>Measure the bottlenecks</source>
      <extracomment>netdesign/studies/dispatch/__init__.py</extracomment>
      <translation>سنجش گلوگاه‌ها</translation>
    </message>
    <message>
      <source>%1 at %2</source>
      <extracomment>netdesign/studies/dispatch/advice.py: %1 = counted(row['orders'], 'order'); %2 = names(run, [row['depot']])</extracomment>
      <translation>%T1 در %S2</translation>
    </message>
    <message>
      <source>%1 order</source>
      <extracomment>netdesign/studies/dispatch/advice.py: %1 = a count</extracomment>
      <translation>%L1 سفارش</translation>
    </message>
    <message>
      <source>%1 orders</source>
      <extracomment>netdesign/studies/dispatch/advice.py: %1 = a count</extracomment>
      <translation>%L1 سفارش</translation>
    </message>
    <message>
      <source>Load %1.</source>
      <extracomment>netdesign/studies/dispatch/advice.py: %1 = listing(shares, 8)</extracomment>
      <translation>%T1 بارگیری شود.</translation>
    </message>
    <message>
      <source>This saves %1 over loading at the nearest depot, earliest due first.</source>
      <extracomment>netdesign/studies/dispatch/advice.py: %1 = money(run, own['saving'])</extracomment>
      <translation>این طرح نسبت به روال معمول، یعنی بارگیری از نزدیک‌ترین انبار به ترتیب موعد، %T1 صرفه‌جویی دارد.</translation>
    </message>
    <message>
      <source>It has %1, where that habit has %2.</source>
      <extracomment>netdesign/studies/dispatch/advice.py: %1 = counted(own['late_orders'], 'late order'); %2 = habit['late_orders']</extracomment>
      <translation>طرح %T1 دارد و روال معمول %L2 سفارش.</translation>
    </message>
    <message>
      <source>%1 late order</source>
      <extracomment>netdesign/studies/dispatch/advice.py: %1 = a count</extracomment>
      <translation>%L1 سفارش با تأخیر</translation>
    </message>
    <message>
      <source>%1 late orders</source>
      <extracomment>netdesign/studies/dispatch/advice.py: %1 = a count</extracomment>
      <translation>%L1 سفارش با تأخیر</translation>
    </message>
    <message>
      <source>Planning again as it is</source>
      <extracomment>netdesign/studies/dispatch/bottlenecks.py</extracomment>
      <translation>برنامه‌ریزی دوباره با وضع کنونی</translation>
    </message>
    <message>
      <source>Planning with one more %1 at %2</source>
      <extracomment>netdesign/studies/dispatch/bottlenecks.py: %1 = noun; %2 = name_of(problem.inputs, resource.about['depot'])</extracomment>
      <translation>برنامه‌ریزی با یک %T1 بیشتر در %S2</translation>
    </message>
    <message>
      <source>A tanker carries one product all day, and those of %1 are needed for others. Raise a count.</source>
      <extracomment>netdesign/studies/dispatch/explain.py: %1 = rows</extracomment>
      <translation>هر نفتکش در تمام روز یک فرآورده حمل می‌کند و نفتکش‌های %1 برای فرآورده‌های دیگر لازم‌اند. تعداد را بیشتر کنید.</translation>
    </message>
    <message>
      <source>No tanker can take it from a depot that its site is pinned to. Change the pin.</source>
      <extracomment>netdesign/studies/dispatch/explain.py</extracomment>
      <translation>هیچ نفتکشی نمی‌تواند آن را از انباری که مکانش به آن تخصیص ثابت دارد ببرد. تخصیص را تغییر دهید.</translation>
    </message>
    <message>
      <source>Give a lane to it its km, or draw a road.</source>
      <extracomment>netdesign/studies/dispatch/explain.py</extracomment>
      <translation>برای یکی از محورهای آن مسافت بدهید یا جاده‌ای رسم کنید.</translation>
    </message>
    <message>
      <source>%1 cuts it off from every depot that could load it. %2</source>
      <extracomment>netdesign/studies/dispatch/explain.py: %1 = problem.distances.obstacle; %2 = remedy</extracomment>
      <translation>%T1 آن را از همه انبارهایی که می‌توانند بارگیری‌اش کنند جدا می‌کند. %T2</translation>
    </message>
    <message>
      <source>The round trip from %1 is %2 km, and the range of %3 is %4 km. Raise max_km.</source>
      <extracomment>netdesign/studies/dispatch/explain.py: %1 = name_of(inputs, tanker['home']); %2 = readable(km); %3 = tanker['id']; %4 = readable(tanker['max_km'])</extracomment>
      <translation>رفت‌وبرگشت از %S1 برابر %L2 کیلومتر است و برد %3 برابر %L4 کیلومتر. بیشینه مسافت را بیشتر کنید.</translation>
    </message>
    <message>
      <source>Order %1, %2</source>
      <extracomment>netdesign/studies/dispatch/gantt.py: %1 = row['order']; %2 = lateness(row)</extracomment>
      <translation>سفارش %1، %T2</translation>
    </message>
    <message>
      <source>%1 %2 of %3, %4 → %5</source>
      <extracomment>netdesign/studies/dispatch/gantt.py: %1 = readable(row['quantity']); %2 = run.settings['unit']; %3 = row['product']; %4 = depot; %5 = site</extracomment>
      <translation>%L1 %T2 %3، %S4 ← %S5</translation>
    </message>
    <message>
      <source>Arm %1, tanker %2 %3</source>
      <extracomment>netdesign/studies/dispatch/gantt.py: %1 = row['arm']; %2 = row['vehicle']; %3 = row['unit']</extracomment>
      <translation>بازوی %L1، نفتکش %2 %3</translation>
    </message>
    <message>
      <source>Loads %1 to %2, due %3</source>
      <extracomment>netdesign/studies/dispatch/gantt.py: %1 = clock(row['load_start']); %2 = clock(row['load_end']); %3 = clock(row['due'])</extracomment>
      <translation>بارگیری از %L1 تا %L2، موعد %L3</translation>
    </message>
    <message>
      <source>Delivers %1, back %2</source>
      <extracomment>netdesign/studies/dispatch/gantt.py: %1 = clock(row['delivered']); %2 = clock(row['back'])</extracomment>
      <translation>تحویل %L1، بازگشت %L2</translation>
    </message>
    <message>
      <source>Loading</source>
      <extracomment>netdesign/studies/dispatch/gantt.py</extracomment>
      <translation>بارگیری</translation>
    </message>
    <message>
      <source>Driving out</source>
      <extracomment>netdesign/studies/dispatch/gantt.py</extracomment>
      <translation>مسیر رفت</translation>
    </message>
    <message>
      <source>Waiting</source>
      <extracomment>netdesign/studies/dispatch/gantt.py</extracomment>
      <translation>انتظار</translation>
    </message>
    <message>
      <source>Unloading</source>
      <extracomment>netdesign/studies/dispatch/gantt.py</extracomment>
      <translation>تخلیه</translation>
    </message>
    <message>
      <source>Driving home</source>
      <extracomment>netdesign/studies/dispatch/gantt.py</extracomment>
      <translation>مسیر برگشت</translation>
    </message>
    <message>
      <source>arm %1</source>
      <extracomment>netdesign/studies/dispatch/gantt.py: %1 = row['arm']</extracomment>
      <translation>بازوی %L1</translation>
    </message>
    <message>
      <source>Arms</source>
      <extracomment>netdesign/studies/dispatch/gantt.py</extracomment>
      <translation>بازوها</translation>
    </message>
    <message>
      <source>Time</source>
      <extracomment>netdesign/studies/dispatch/gantt.py</extracomment>
      <translation>زمان</translation>
    </message>
    <message>
      <source>Late order</source>
      <extracomment>netdesign/studies/dispatch/gantt.py</extracomment>
      <translation>سفارش با تأخیر</translation>
    </message>
    <message>
      <source>Tankers</source>
      <extracomment>netdesign/studies/dispatch/gantt.py</extracomment>
      <translation>نفتکش‌ها</translation>
    </message>
    <message>
      <source>The model would be too large for any solver. Keep fewer orders: up to about 200.</source>
      <extracomment>netdesign/studies/dispatch/linear.py</extracomment>
      <translation>مدل برای هر حل‌کننده‌ای بیش از حد بزرگ می‌شود. سفارش‌های کمتری نگه دارید: حداکثر حدود 200.</translation>
    </message>
    <message>
      <source>Late by 1 to 15 min</source>
      <extracomment>netdesign/studies/dispatch/overlay.py</extracomment>
      <translation>تأخیر 1 تا 15 دقیقه</translation>
    </message>
    <message>
      <source>Late by 15 to 60 min</source>
      <extracomment>netdesign/studies/dispatch/overlay.py</extracomment>
      <translation>تأخیر 15 تا 60 دقیقه</translation>
    </message>
    <message>
      <source>Late by over an hour</source>
      <extracomment>netdesign/studies/dispatch/overlay.py</extracomment>
      <translation>تأخیر بیش از یک ساعت</translation>
    </message>
    <message>
      <source>%1 min late</source>
      <extracomment>netdesign/studies/dispatch/overlay.py: %1 = math.ceil(row['minutes_late'] - 1e-06)</extracomment>
      <translation>%L1 دقیقه تأخیر</translation>
    </message>
    <message>
      <source>on time</source>
      <extracomment>netdesign/studies/dispatch/overlay.py</extracomment>
      <translation>به‌موقع</translation>
    </message>
    <message>
      <source>From %1</source>
      <extracomment>netdesign/studies/dispatch/overlay.py: %1 = run.place[depot].name</extracomment>
      <translation>از %S1</translation>
    </message>
    <message>
      <source>Deliveries</source>
      <extracomment>netdesign/studies/dispatch/overlay.py</extracomment>
      <translation>تحویل‌ها</translation>
    </message>
    <message>
      <source>%1 %2 of %3</source>
      <extracomment>netdesign/studies/dispatch/overlay.py: %1 = readable(row['quantity']); %2 = unit; %3 = row['product']</extracomment>
      <translation>%L1 %T2 %3</translation>
    </message>
    <message>
      <source>%1: %2 from %3, %4</source>
      <extracomment>netdesign/studies/dispatch/overlay.py: %1 = clock(row['delivered']); %2 = load; %3 = run.place[row['depot']].name; %4 = lateness(row)</extracomment>
      <translation>%L1: %T2 از %S3، %T4</translation>
    </message>
    <message>
      <source>Loads %1</source>
      <extracomment>netdesign/studies/dispatch/overlay.py: %1 = counted(loads, 'order')</extracomment>
      <translation>بارگیری %T1</translation>
    </message>
    <message>
      <source>each order has a tanker</source>
      <extracomment>netdesign/studies/dispatch/plan.py</extracomment>
      <translation>هر سفارش یک نفتکش دارد</translation>
    </message>
    <message>
      <source>each order is delivered once</source>
      <extracomment>netdesign/studies/dispatch/plan.py</extracomment>
      <translation>هر سفارش یک بار تحویل می‌شود</translation>
    </message>
    <message>
      <source>the fleet is large enough</source>
      <extracomment>netdesign/studies/dispatch/plan.py</extracomment>
      <translation>ناوگان کافی است</translation>
    </message>
    <message>
      <source>Late orders</source>
      <extracomment>netdesign/studies/dispatch/present.py</extracomment>
      <translation>سفارش‌های با تأخیر</translation>
    </message>
    <message>
      <source>of %1</source>
      <extracomment>netdesign/studies/dispatch/present.py: %1 = len(plan.tables['schedule'])</extracomment>
      <translation>از %L1</translation>
    </message>
    <message>
      <source>Saves over the habit</source>
      <extracomment>netdesign/studies/dispatch/present.py</extracomment>
      <translation>صرفه‌جویی نسبت به روال معمول</translation>
    </message>
    <message>
      <source>Bottleneck</source>
      <extracomment>netdesign/studies/dispatch/present.py</extracomment>
      <translation>گلوگاه</translation>
    </message>
    <message>
      <source>at %1</source>
      <extracomment>netdesign/studies/dispatch/present.py: %1 = run.place[row['depot']].name</extracomment>
      <translation>در %S1</translation>
    </message>
    <message>
      <source>%1, %2 arms</source>
      <extracomment>netdesign/studies/dispatch/present.py: %1 = run.place[row['depot']].name; %2 = row['of']</extracomment>
      <translation>%S1، بازوهای %2</translation>
    </message>
    <message>
      <source>Busy</source>
      <extracomment>netdesign/studies/dispatch/present.py</extracomment>
      <translation>بهره‌گیری</translation>
    </message>
    <message>
      <source>One more saves</source>
      <extracomment>netdesign/studies/dispatch/present.py</extracomment>
      <translation>صرفه‌جویی با یکی بیشتر</translation>
    </message>
    <message>
      <source>%1 has no loading arm</source>
      <extracomment>netdesign/studies/dispatch/rules.py: %1 = source.name</extracomment>
      <translation>%S1 بازوی بارگیری ندارد</translation>
    </message>
    <message>
      <source>Order %1 for %2 cannot be delivered. %3</source>
      <extracomment>netdesign/studies/dispatch/rules.py: %1 = order['id']; %2 = name_of(inputs, order['site']); %3 = why</extracomment>
      <translation>سفارش %1 برای %S2 قابل‌تحویل نیست. %T3</translation>
    </message>
    <message>
      <source>%1 more orders cannot be delivered.</source>
      <extracomment>netdesign/studies/dispatch/rules.py: %1 = len(findings) - MOST_NAMED</extracomment>
      <translation>%L1 سفارش دیگر نیز قابل‌تحویل نیست.</translation>
    </message>
    <message>
      <source>there is no order to deliver. Add the day's orders.</source>
      <extracomment>netdesign/studies/dispatch/rules.py</extracomment>
      <translation>سفارشی برای تحویل نیست. سفارش‌های روز را بیفزایید.</translation>
    </message>
    <message>
      <source>the study plans up to %1 orders. Plan one product or region at a time.</source>
      <extracomment>netdesign/studies/dispatch/rules.py: %1 = MOST_ORDERS</extracomment>
      <translation>این مطالعه حداکثر %L1 سفارش را برنامه‌ریزی می‌کند. هر بار یک فرآورده یا یک منطقه را برنامه‌ریزی کنید.</translation>
    </message>
    <message>
      <source>no order has a penalty, so being late costs nothing. Give the orders one.</source>
      <extracomment>netdesign/studies/dispatch/rules.py</extracomment>
      <translation>هیچ سفارشی جریمه ندارد؛ پس تأخیر بی‌هزینه است. برای سفارش‌ها جریمه بنویسید.</translation>
    </message>
    <message>
      <source>an order of 0 still gets a trip. Give it a quantity, or delete it.</source>
      <extracomment>netdesign/studies/dispatch/rules.py</extracomment>
      <translation>برای سفارش با مقدار صفر هم سفری انجام می‌شود. به آن مقدار بدهید یا حذفش کنید.</translation>
    </message>
    <message>
      <source>Make the depots existing</source>
      <extracomment>netdesign/studies/dispatch/rules.py</extracomment>
      <translation>وضعیت انبارها را «موجود» کنید</translation>
    </message>
    <message>
      <source>Add a row for each depot and product</source>
      <extracomment>netdesign/studies/dispatch/rules.py</extracomment>
      <translation>برای هر انبار و فرآورده ردیفی بیفزایید</translation>
    </message>
    <message>
      <source>Raise arms above 0</source>
      <extracomment>netdesign/studies/dispatch/rules.py</extracomment>
      <translation>تعداد بازوها را از صفر بیشتر کنید</translation>
    </message>
    <message>
      <source>no existing site has a loading arm. %1.</source>
      <extracomment>netdesign/studies/dispatch/rules.py: %1 = remedy</extracomment>
      <translation>هیچ مکان موجودی بازوی بارگیری ندارد. %T1.</translation>
    </message>
    <message>
      <source>a tanker loads only at its home, so this one is left out. Name its depot.</source>
      <extracomment>netdesign/studies/dispatch/rules.py</extracomment>
      <translation>نفتکش فقط در پایگاه خود بارگیری می‌کند؛ پس این یکی کنار گذاشته می‌شود. انبار آن را مشخص کنید.</translation>
    </message>
    <message>
      <source>a tanker needs a speed, to time its trips. Fill it in.</source>
      <extracomment>netdesign/studies/dispatch/rules.py</extracomment>
      <translation>برای زمان‌بندی سفرها، سرعت نفتکش لازم است. آن را بنویسید.</translation>
    </message>
    <message>
      <source>no depot has a tanker. Add a row with the role delivery, a home and a count above 0, or a starting fleet.</source>
      <extracomment>netdesign/studies/dispatch/rules.py</extracomment>
      <translation>هیچ انباری نفتکش ندارد. ردیفی با نقش «توزیع»، یک پایگاه و تعداد بیش از صفر، یا ناوگان اولیه بیفزایید.</translation>
    </message>
    <message>
      <source>No depot has an arm for %1. Add a row to racks, with arms above 0.</source>
      <extracomment>netdesign/studies/dispatch/rules.py: %1 = product</extracomment>
      <translation>هیچ انباری برای %1 بازو ندارد. به جدول سکوهای بارگیری ردیفی با دست‌کم یک بازو بیفزایید.</translation>
    </message>
    <message>
      <source>No tanker at %1 may carry %2. Add one, or raise a count.</source>
      <extracomment>netdesign/studies/dispatch/rules.py: %1 = listing(depots[product], 3, 'or'); %2 = product</extracomment>
      <translation>هیچ نفتکشی در %S1 مجاز به حمل %2 نیست. نفتکشی بیفزایید یا تعداد را بیشتر کنید.</translation>
    </message>
    <message>
      <source>It is %1 %2, and the largest tanker that can load %3 takes %4 %5. Split the order, or add a larger tanker.</source>
      <extracomment>netdesign/studies/dispatch/rules.py: %1 = readable(order['quantity']); %2 = unit; %3 = product; %4 = readable(largest[product]); %5 = unit</extracomment>
      <translation>مقدار آن %L1 %T2 است و بزرگ‌ترین نفتکشی که می‌تواند %3 بار بزند %L4 %T5 ظرفیت دارد. سفارش را تقسیم کنید یا نفتکش بزرگ‌تری بیفزایید.</translation>
    </message>
    <message>
      <source>Depot</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>انبار</translation>
    </message>
    <message>
      <source>Station</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>جایگاه</translation>
    </message>
    <message>
      <source>Order</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>سفارش</translation>
    </message>
    <message>
      <source>Tanker</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>نفتکش</translation>
    </message>
    <message>
      <source>Arm</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>بازو</translation>
    </message>
    <message>
      <source>Late</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>تأخیر</translation>
    </message>
    <message>
      <source>Loads from</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>آغاز بارگیری</translation>
    </message>
    <message>
      <source>Loaded</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>پایان بارگیری</translation>
    </message>
    <message>
      <source>Arrives</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>رسیدن</translation>
    </message>
    <message>
      <source>Due</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>موعد</translation>
    </message>
    <message>
      <source>Delivers</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>تحویل</translation>
    </message>
    <message>
      <source>Loading: %1</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py: %1 = run.place[depot].name</extracomment>
      <translation>بارگیری: %S1</translation>
    </message>
    <message>
      <source>Trips: %1</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py: %1 = run.place[depot].name</extracomment>
      <translation>سفرها: %S1</translation>
    </message>
    <message>
      <source>Quantity</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>مقدار</translation>
    </message>
    <message>
      <source>Orders</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>سفارش‌ها</translation>
    </message>
    <message>
      <source>Most late</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>بیشترین تأخیر</translation>
    </message>
    <message>
      <source>Resource</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>منبع</translation>
    </message>
    <message>
      <source>Of</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>مربوط به</translation>
    </message>
    <message>
      <source>Count</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>تعداد</translation>
    </message>
    <message>
      <source>At least</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>دست‌کم</translation>
    </message>
    <message>
      <source>At most</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>حداکثر</translation>
    </message>
    <message>
      <source>Used</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>به‌کاررفته</translation>
    </message>
    <message>
      <source>One more saves, same sequence</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>صرفه‌جویی با یکی بیشتر، با همین ترتیب</translation>
    </message>
    <message>
      <source>Bottlenecks</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>گلوگاه‌ها</translation>
    </message>
    <message>
      <source>Proven</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>اثبات‌شده</translation>
    </message>
    <message>
      <source>Schedule</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>برنامه زمانی</translation>
    </message>
    <message>
      <source>Depots</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>انبارها</translation>
    </message>
    <message>
      <source>Arms and tankers</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>بازوها و نفتکش‌ها</translation>
    </message>
    <message>
      <source>Saving</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>صرفه‌جویی</translation>
    </message>
    <message>
      <source>Plan</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>طرح</translation>
    </message>
    <message>
      <source>Stations</source>
      <extracomment>netdesign/studies/dispatch/shown_tables.py</extracomment>
      <translation>جایگاه‌ها</translation>
    </message>
    <message>
      <source>A starting fleet is for depots that have racks and no tankers, and is sized by the orders.</source>
      <extracomment>netdesign/studies/dispatch/suggest.py</extracomment>
      <translation>ناوگان اولیه برای انبارهایی است که سکوی بارگیری دارند و نفتکش ندارند، و اندازه آن از سفارش‌ها به دست می‌آید.</translation>
    </message>
    <message>
      <source>this plan</source>
      <extracomment>netdesign/studies/dispatch/tables.py</extracomment>
      <translation>این طرح</translation>
    </message>
    <message>
      <source>nearest depot, earliest due first</source>
      <extracomment>netdesign/studies/dispatch/tables.py</extracomment>
      <translation>نزدیک‌ترین انبار، به ترتیب موعد</translation>
    </message>
    <message>
      <source>a row takes an order to its own site, and once</source>
      <extracomment>netdesign/studies/dispatch/today.py</extracomment>
      <translation>هر ردیف سفارشی را یک بار و به مکان خودش می‌برد</translation>
    </message>
    <message>
      <source>an order takes a depot that loads its product, and a tanker there that fits it</source>
      <extracomment>netdesign/studies/dispatch/today.py</extracomment>
      <translation>هر سفارش از انباری می‌رود که فرآورده‌اش را بارگیری می‌کند و نفتکش مناسب آن را دارد</translation>
    </message>
    <message>
      <source>at least one order is delivered</source>
      <extracomment>netdesign/studies/dispatch/today.py</extracomment>
      <translation>دست‌کم یک سفارش تحویل می‌شود</translation>
    </message>
    <message>
      <source>Pipeline or truck</source>
      <extracomment>netdesign/studies/distribution/__init__.py</extracomment>
      <translation>خط لوله یا نفتکش</translation>
    </message>
    <message>
      <source>On each day, what goes by pipeline and what by which truck, and is a new pipeline worth building?</source>
      <extracomment>netdesign/studies/distribution/__init__.py</extracomment>
      <translation>در هر روز چه چیزی با خط لوله و چه چیزی با کدام نفتکش حمل شود، و آیا احداث خط لوله جدید به‌صرفه است؟</translation>
    </message>
    <message>
      <source>The search alone, with no bound.</source>
      <extracomment>netdesign/studies/distribution/__init__.py</extracomment>
      <translation>فقط جست‌وجو، بدون کران.</translation>
    </message>
    <message>
      <source>The whole model alone: for a few sites and days.</source>
      <extracomment>netdesign/studies/distribution/__init__.py</extracomment>
      <translation>فقط مدل کامل: برای چند مکان و چند روز.</translation>
    </message>
    <message>
      <source>Find break-even costs</source>
      <extracomment>netdesign/studies/distribution/__init__.py</extracomment>
      <translation>یافتن هزینه‌های سربه‌سر</translation>
    </message>
    <message>
      <source>Build</source>
      <extracomment>netdesign/studies/distribution/advice.py</extracomment>
      <translation>احداث شود</translation>
    </message>
    <message>
      <source>not built</source>
      <extracomment>netdesign/studies/distribution/advice.py</extracomment>
      <translation>احداث‌نشده</translation>
    </message>
    <message>
      <source>Do not build</source>
      <extracomment>netdesign/studies/distribution/advice.py</extracomment>
      <translation>احداث نشود</translation>
    </message>
    <message>
      <source>from %1 to %2</source>
      <extracomment>netdesign/studies/distribution/advice.py: %1 = names(run, [a]); %2 = names(run, [b])</extracomment>
      <translation>از %S1 به %S2</translation>
    </message>
    <message>
      <source>%1 the pipeline %2.</source>
      <extracomment>netdesign/studies/distribution/advice.py: %1 = verb; %2 = listing(links, 5)</extracomment>
      <translation>خط لوله %T2 %T1.</translation>
    </message>
    <message>
      <source>%1 the pipelines %2.</source>
      <extracomment>netdesign/studies/distribution/advice.py: %1 = verb; %2 = listing(links, 5)</extracomment>
      <translation>خطوط لوله %T2 %T1.</translation>
    </message>
    <message>
      <source>%1 truck load</source>
      <extracomment>netdesign/studies/distribution/advice.py: %1 = a count</extracomment>
      <translation>%L1 بار نفتکش</translation>
    </message>
    <message>
      <source>%1 truck loads</source>
      <extracomment>netdesign/studies/distribution/advice.py: %1 = a count</extracomment>
      <translation>%L1 بار نفتکش</translation>
    </message>
    <message>
      <source>Send %1.</source>
      <extracomment>netdesign/studies/distribution/advice.py: %1 = loads</extracomment>
      <translation>%T1 ارسال شود.</translation>
    </message>
    <message>
      <source>Send %1 and pump %2.</source>
      <extracomment>netdesign/studies/distribution/advice.py: %1 = loads; %2 = counted(batches, 'batch', 'batches')</extracomment>
      <translation>%T1 ارسال و %T2 پمپاژ شود.</translation>
    </message>
    <message>
      <source>%1 batch</source>
      <extracomment>netdesign/studies/distribution/advice.py: %1 = a count</extracomment>
      <translation>%L1 محموله</translation>
    </message>
    <message>
      <source>%1 batches</source>
      <extracomment>netdesign/studies/distribution/advice.py: %1 = a count</extracomment>
      <translation>%L1 محموله</translation>
    </message>
    <message>
      <source>The plan does not cover %1 of the %2 in full.</source>
      <extracomment>netdesign/studies/distribution/advice.py: %1 = len(short); %2 = counted(len(plan.tables['orders']), 'order')</extracomment>
      <translation>طرح، %L1 مورد از %T2 را به‌طور کامل پوشش نمی‌دهد.</translation>
    </message>
    <message>
      <source>Planning without %1</source>
      <extracomment>netdesign/studies/distribution/break_even.py: %1 = name</extracomment>
      <translation>برنامه‌ریزی بدون %S1</translation>
    </message>
    <message>
      <source>Planning with %1</source>
      <extracomment>netdesign/studies/distribution/break_even.py: %1 = name</extracomment>
      <translation>برنامه‌ریزی با %S1</translation>
    </message>
    <message>
      <source>needed: no plan covers as much without it</source>
      <extracomment>netdesign/studies/distribution/break_even.py</extracomment>
      <translation>ضروری: بدون آن هیچ طرحی این اندازه پوشش نمی‌دهد</translation>
    </message>
    <message>
      <source>unknown: no plan was found without it. Allow more time</source>
      <extracomment>netdesign/studies/distribution/break_even.py</extracomment>
      <translation>نامعلوم: بدون آن طرحی پیدا نشد. زمان بیشتری بدهید</translation>
    </message>
    <message>
      <source>saves nothing</source>
      <extracomment>netdesign/studies/distribution/break_even.py</extracomment>
      <translation>صرفه‌جویی ندارد</translation>
    </message>
    <message>
      <source>does not pay</source>
      <extracomment>netdesign/studies/distribution/break_even.py</extracomment>
      <translation>به‌صرفه نیست</translation>
    </message>
    <message>
      <source>probably pays</source>
      <extracomment>netdesign/studies/distribution/break_even.py</extracomment>
      <translation>احتمالاً به‌صرفه است</translation>
    </message>
    <message>
      <source>probably does not pay</source>
      <extracomment>netdesign/studies/distribution/break_even.py</extracomment>
      <translation>احتمالاً به‌صرفه نیست</translation>
    </message>
    <message>
      <source>%1 runs short of %2 on day %3</source>
      <extracomment>netdesign/studies/distribution/explain.py: %1 = problem.site_name(node); %2 = problem.product_name(problem.nodes.product[node]); %3 = day</extracomment>
      <translation>%S1 در %D3 با کمبود %2 روبه‌رو می‌شود</translation>
    </message>
    <message>
      <source>The %1 of %2 runs out on day %3, when %4 still needs it. The horizon takes %5; the %6 is %7, and hubs and depots start with %8. Raise it by at least %9, or lower the demand.</source>
      <extracomment>netdesign/studies/distribution/explain.py: %1 = limit; %2 = problem.product_name(product); %3 = day; %4 = problem.site_name(node); %5 = _amount(problem, by_day[-1]); %6 = limit; %7 = _amount(problem, min(supply, quota)); %8 = _amount(problem, stock); %9 = _amount(problem, by_day[-1] - stock - min(supply, quota))</extracomment>
      <translation>%T1 %2 در %D3 تمام می‌شود، در حالی که %S4 هنوز به آن نیاز دارد. نیاز کل افق %T5 است؛ %T6 برابر %T7 است و هاب‌ها و انبارها با %T8 آغاز می‌کنند. آن را دست‌کم %T9 بیشتر یا تقاضا را کمتر کنید.</translation>
    </message>
    <message>
      <source>All the trucks and pipelines that reach it bring too little. Add trucks or capacity.</source>
      <extracomment>netdesign/studies/distribution/explain.py</extracomment>
      <translation>همه نفتکش‌ها و خطوط لوله‌ای که به آن می‌رسند روی‌هم کافی نیستند. نفتکش یا ظرفیت بیفزایید.</translation>
    </message>
    <message>
      <source>Its storage of %1 cannot take the smallest delivery, %2. Raise its capacity, or add a smaller truck.</source>
      <extracomment>netdesign/studies/distribution/explain.py: %1 = _amount(problem, nodes.capacity[node]); %2 = _amount(problem, smallest[node, today])</extracomment>
      <translation>مخزن آن با ظرفیت %T1 گنجایش کوچک‌ترین محموله، یعنی %T2، را ندارد. ظرفیت آن را بیشتر کنید یا نفتکش کوچک‌تری بیفزایید.</translation>
    </message>
    <message>
      <source>, even with full storage on day %1</source>
      <extracomment>netdesign/studies/distribution/explain.py: %1 = full_on</extracomment>
      <translation>، حتی با مخزن پر در %D1</translation>
    </message>
    <message>
      <source>%1, by %2%3. %4</source>
      <extracomment>netdesign/studies/distribution/explain.py: %1 = _runs_short(problem, node, today); %2 = _amount(problem, lacking); %3 = full; %4 = why</extracomment>
      <translation>%1, by %2%3. %4</translation>
    </message>
    <message>
      <source>The fleet is too small: by day %1, %2 and the other sites without a pipeline need %3 of %4 and other products, and the trucks can bring %5. Raise a vehicle's count.</source>
      <extracomment>netdesign/studies/distribution/explain.py: %1 = day; %2 = problem.site_name(node); %3 = _amount(problem, total); %4 = problem.product_name(nodes.product[node]); %5 = _amount(problem, daily * day)</extracomment>
      <translation>ناوگان کافی نیست: تا %D1، %S2 و دیگر مکان‌های بدون خط لوله به %T3 %4 و فرآورده‌های دیگر نیاز دارند و نفتکش‌ها %T5 می‌توانند بیاورند. تعداد یکی از وسایل را بیشتر کنید.</translation>
    </message>
    <message>
      <source>%1 instead of %2</source>
      <extracomment>netdesign/studies/distribution/explain.py: %1 = _amount(problem, taken); %2 = _amount(problem, given)</extracomment>
      <translation>%T1 به‌جای %T2</translation>
    </message>
    <message>
      <source>a supply of %1 of %2</source>
      <extracomment>netdesign/studies/distribution/explain.py: %1 = at(node); %2 = more(refined[node], nodes.initial[node])</extracomment>
      <translation>عرضه %T1 به مقدار %T2</translation>
    </message>
    <message>
      <source>a quota for %1 of %2</source>
      <extracomment>netdesign/studies/distribution/explain.py: %1 = problem.product_name(product); %2 = more(total, problem.quota[product])</extracomment>
      <translation>سهمیه %1 به مقدار %T2</translation>
    </message>
    <message>
      <source>storage for %1 of %2</source>
      <extracomment>netdesign/studies/distribution/explain.py: %1 = at(node); %2 = more(peak[node], nodes.capacity[node])</extracomment>
      <translation>مخزن %T1 با ظرفیت %T2</translation>
    </message>
    <message>
      <source>the closed lane %1 open for a trip on day %2</source>
      <extracomment>netdesign/studies/distribution/explain.py: %1 = lane; %2 = load.day</extracomment>
      <translation>باز بودن محور بسته %S1 برای یک سفر در %D2</translation>
    </message>
    <message>
      <source>%1 of %2 instead of %3</source>
      <extracomment>netdesign/studies/distribution/explain.py: %1 = counted(int(peak[carrier]), 'truck'); %2 = name; %3 = problem.limit[carrier]</extracomment>
      <translation>%T1 از نوع %2 به‌جای %L3</translation>
    </message>
    <message>
      <source>%1 truck</source>
      <extracomment>netdesign/studies/distribution/explain.py: %1 = a count</extracomment>
      <translation>%L1 نفتکش</translation>
    </message>
    <message>
      <source>%1 trucks</source>
      <extracomment>netdesign/studies/distribution/explain.py: %1 = a count</extracomment>
      <translation>%L1 نفتکش</translation>
    </message>
    <message>
      <source>a fleet of %1 on day %2</source>
      <extracomment>netdesign/studies/distribution/explain.py: %1 = fleet; %2 = day</extracomment>
      <translation>ناوگانی با %T1 در %D2</translation>
    </message>
    <message>
      <source>the pipeline %1 carrying %2 on day %3</source>
      <extracomment>netdesign/studies/distribution/explain.py: %1 = name; %2 = more(peak[carrier], problem.limit[carrier]); %3 = day</extracomment>
      <translation>انتقال %T2 با خط لوله %S1 در %D3</translation>
    </message>
    <message>
      <source>No plan meets all the demand.</source>
      <extracomment>netdesign/studies/distribution/explain.py</extracomment>
      <translation>هیچ طرحی همه تقاضا را برآورده نمی‌کند.</translation>
    </message>
    <message>
      <source>In the nearest one found, %1.</source>
      <extracomment>netdesign/studies/distribution/explain.py: %1 = _runs_short(problem, node, max(day, 1))</extracomment>
      <translation>در نزدیک‌ترین طرح یافته‌شده، %T1.</translation>
    </message>
    <message>
      <source>A plan exists with %1.</source>
      <extracomment>netdesign/studies/distribution/explain.py: %1 = listing([text for _, text in gave], 4)</extracomment>
      <translation>با این تغییرات طرحی وجود دارد: %T1.</translation>
    </message>
    <message>
      <source>Stock cannot get there in time. Raise the initial stocks, or start the demand later.</source>
      <extracomment>netdesign/studies/distribution/explain.py</extracomment>
      <translation>موجودی به‌موقع به آنجا نمی‌رسد. موجودی‌های اولیه را بیشتر یا تقاضا را دیرتر آغاز کنید.</translation>
    </message>
    <message>
      <source>By truck</source>
      <extracomment>netdesign/studies/distribution/overlay.py</extracomment>
      <translation>با نفتکش</translation>
    </message>
    <message>
      <source>Trucks</source>
      <extracomment>netdesign/studies/distribution/overlay.py</extracomment>
      <translation>نفتکش‌ها</translation>
    </message>
    <message>
      <source>Truck flows</source>
      <extracomment>netdesign/studies/distribution/overlay.py</extracomment>
      <translation>جریان‌های جاده‌ای</translation>
    </message>
    <message>
      <source>Pipeline, existing</source>
      <extracomment>netdesign/studies/distribution/overlay.py</extracomment>
      <translation>خط لوله موجود</translation>
    </message>
    <message>
      <source>Pipeline, built by the plan</source>
      <extracomment>netdesign/studies/distribution/overlay.py</extracomment>
      <translation>خط لوله احداثی طرح</translation>
    </message>
    <message>
      <source>Idle</source>
      <extracomment>netdesign/studies/distribution/overlay.py</extracomment>
      <translation>بیکار</translation>
    </message>
    <message>
      <source>Pipeline, not built</source>
      <extracomment>netdesign/studies/distribution/overlay.py</extracomment>
      <translation>خط لوله احداث‌نشده</translation>
    </message>
    <message>
      <source>Pipeline flows</source>
      <extracomment>netdesign/studies/distribution/overlay.py</extracomment>
      <translation>جریان‌های خط لوله</translation>
    </message>
    <message>
      <source>to %1</source>
      <extracomment>netdesign/studies/distribution/overlay.py: %1 = row['vehicle']</extracomment>
      <translation>برای %1</translation>
    </message>
    <message>
      <source>Closed%1 on days %2 to %3</source>
      <extracomment>netdesign/studies/distribution/overlay.py: %1 = whom; %2 = row['first_day']; %3 = row['last_day']</extracomment>
      <translation>از %D2 تا %D3%T1 بسته است</translation>
    </message>
    <message>
      <source>Road closed</source>
      <extracomment>netdesign/studies/distribution/overlay.py</extracomment>
      <translation>جاده بسته</translation>
    </message>
    <message>
      <source>Road closed on some days</source>
      <extracomment>netdesign/studies/distribution/overlay.py</extracomment>
      <translation>جاده بسته در برخی روزها</translation>
    </message>
    <message>
      <source>Order not covered</source>
      <extracomment>netdesign/studies/distribution/overlay.py</extracomment>
      <translation>سفارش پوشش‌نیافته</translation>
    </message>
    <message>
      <source>Lacks %1, due on day %2</source>
      <extracomment>netdesign/studies/distribution/overlay.py: %1 = missed; %2 = order['day']</extracomment>
      <translation>کمبود %T1، با موعد %D2</translation>
    </message>
    <message>
      <source>By %1 from %2: %3 %4</source>
      <extracomment>netdesign/studies/distribution/overlay.py: %1 = mode; %2 = self._run.place[start].name; %3 = readable(products.total()); %4 = self._unit</extracomment>
      <translation>با %T1 از %S2: %L3 %T4</translation>
    </message>
    <message>
      <source>Closing stock of %1: %2 %3</source>
      <extracomment>netdesign/studies/distribution/overlay.py: %1 = row['product']; %2 = readable(stock); %3 = self._unit</extracomment>
      <translation>موجودی پایان روز %1: %L2 %T3</translation>
    </message>
    <message>
      <source>a load arrives when it is wanted</source>
      <extracomment>netdesign/studies/distribution/plan.py</extracomment>
      <translation>هر بار در زمان خواسته‌شده می‌رسد</translation>
    </message>
    <message>
      <source>no truck drives on a closed lane</source>
      <extracomment>netdesign/studies/distribution/plan.py</extracomment>
      <translation>هیچ نفتکشی از محور بسته نمی‌گذرد</translation>
    </message>
    <message>
      <source>no batch is below min_batch</source>
      <extracomment>netdesign/studies/distribution/plan.py</extracomment>
      <translation>هیچ محموله‌ای از کمینه محموله کمتر نیست</translation>
    </message>
    <message>
      <source>a truck leaves full</source>
      <extracomment>netdesign/studies/distribution/plan.py</extracomment>
      <translation>نفتکش با بار کامل حرکت می‌کند</translation>
    </message>
    <message>
      <source>the trucks and pipelines suffice on each day</source>
      <extracomment>netdesign/studies/distribution/plan.py</extracomment>
      <translation>نفتکش‌ها و خطوط لوله در هر روز کافی‌اند</translation>
    </message>
    <message>
      <source>truck trips</source>
      <extracomment>netdesign/studies/distribution/plan.py</extracomment>
      <translation>سفرهای نفتکش</translation>
    </message>
    <message>
      <source>no refinery ships more than its supply</source>
      <extracomment>netdesign/studies/distribution/plan.py</extracomment>
      <translation>هیچ پالایشگاهی بیش از عرضه خود نمی‌فرستد</translation>
    </message>
    <message>
      <source>no product goes over its quota</source>
      <extracomment>netdesign/studies/distribution/plan.py</extracomment>
      <translation>هیچ فرآورده‌ای از سهمیه خود فراتر نمی‌رود</translation>
    </message>
    <message>
      <source>a site ships only yesterday's stock</source>
      <extracomment>netdesign/studies/distribution/plan.py</extracomment>
      <translation>هر مکان فقط از موجودی روز پیش می‌فرستد</translation>
    </message>
    <message>
      <source>no tank runs dry</source>
      <extracomment>netdesign/studies/distribution/plan.py</extracomment>
      <translation>هیچ مخزنی خالی نمی‌ماند</translation>
    </message>
    <message>
      <source>each final stock is reached</source>
      <extracomment>netdesign/studies/distribution/plan.py</extracomment>
      <translation>هر موجودی پایانی تأمین می‌شود</translation>
    </message>
    <message>
      <source>no tank overflows</source>
      <extracomment>netdesign/studies/distribution/plan.py</extracomment>
      <translation>هیچ مخزنی سرریز نمی‌کند</translation>
    </message>
    <message>
      <source>a day's demand arrives on that day</source>
      <extracomment>netdesign/studies/distribution/plan.py</extracomment>
      <translation>تقاضای هر روز در همان روز می‌رسد</translation>
    </message>
    <message>
      <source>By pipeline</source>
      <extracomment>netdesign/studies/distribution/present.py</extracomment>
      <translation>با خط لوله</translation>
    </message>
    <message>
      <source>of volume</source>
      <extracomment>netdesign/studies/distribution/present.py</extracomment>
      <translation>از حجم</translation>
    </message>
    <message>
      <source>Truck loads</source>
      <extracomment>netdesign/studies/distribution/present.py</extracomment>
      <translation>بارهای نفتکش</translation>
    </message>
    <message>
      <source>Trucks' CO2</source>
      <extracomment>netdesign/studies/distribution/present.py</extracomment>
      <translation>CO2 نفتکش‌ها</translation>
    </message>
    <message>
      <source>In all</source>
      <extracomment>netdesign/studies/distribution/present.py</extracomment>
      <translation>در مجموع</translation>
    </message>
    <message>
      <source>Shares by mode</source>
      <extracomment>netdesign/studies/distribution/present.py</extracomment>
      <translation>سهم شیوه‌های حمل</translation>
    </message>
    <message>
      <source>all tanks</source>
      <extracomment>netdesign/studies/distribution/present.py</extracomment>
      <translation>همه مخزن‌ها</translation>
    </message>
    <message>
      <source>Stock against capacity (%1)</source>
      <extracomment>netdesign/studies/distribution/present.py: %1 = run.settings['unit']</extracomment>
      <translation>موجودی در برابر ظرفیت (%T1)</translation>
    </message>
    <message>
      <source>%1, day %2</source>
      <extracomment>netdesign/studies/distribution/present.py: %1 = truck; %2 = row['day']</extracomment>
      <translation>%1، %D2</translation>
    </message>
    <message>
      <source>%1 %2 of %3, after cleaning</source>
      <extracomment>netdesign/studies/distribution/present.py: %1 = readable(row['quantity']); %2 = run.settings['unit']; %3 = row['product']</extracomment>
      <translation>%L1 %T2 %3، پس از شست‌وشو</translation>
    </message>
    <message>
      <source>Cleaning</source>
      <extracomment>netdesign/studies/distribution/present.py</extracomment>
      <translation>شست‌وشو</translation>
    </message>
    <message>
      <source>on day %1</source>
      <extracomment>netdesign/studies/distribution/reasons.py: %1 = first</extracomment>
      <translation>در %D1</translation>
    </message>
    <message>
      <source>on days %1 to %2</source>
      <extracomment>netdesign/studies/distribution/reasons.py: %1 = first; %2 = last</extracomment>
      <translation>از %D1 تا %D2</translation>
    </message>
    <message>
      <source>Nothing can bring it from a site that it is pinned to. Change the pin.</source>
      <extracomment>netdesign/studies/distribution/reasons.py</extracomment>
      <translation>از مکانی که به آن تخصیص ثابت دارد راهی برای رساندنش نیست. تخصیص ثابت را تغییر دهید.</translation>
    </message>
    <message>
      <source>, or set echelons to downstream</source>
      <extracomment>netdesign/studies/distribution/reasons.py</extracomment>
      <translation>، یا سطوح توزیع را «پایین‌دستی» کنید</translation>
    </message>
    <message>
      <source>No site that may serve it has %1. Add supply or a depot%2.</source>
      <extracomment>netdesign/studies/distribution/reasons.py: %1 = product; %2 = strictly</extracomment>
      <translation>No site that may serve it has %1. Add supply or a depot%2.</translation>
    </message>
    <message>
      <source>%1 cuts it off from every site that may serve it. %2</source>
      <extracomment>netdesign/studies/distribution/reasons.py: %1 = problem.distances.obstacle; %2 = remedy</extracomment>
      <translation>%T1 آن را از همه مکان‌هایی که می‌توانند تأمینش کنند جدا می‌کند. %T2</translation>
    </message>
    <message>
      <source>No truck can load %1 at a site that may serve it. Add one, or change a count, home or product.</source>
      <extracomment>netdesign/studies/distribution/reasons.py: %1 = product</extracomment>
      <translation>هیچ نفتکشی نمی‌تواند %1 را در مکانی که مجاز به تأمین آن است بارگیری کند. نفتکشی بیفزایید یا تعداد، پایگاه یا فرآورده یکی را تغییر دهید.</translation>
    </message>
    <message>
      <source>Nothing can arrive before day %1, and it must arrive by day %2 of %3. Give it an initial stock, or a later day.</source>
      <extracomment>netdesign/studies/distribution/reasons.py: %1 = ways.lag[mine].min() + 1; %2 = last; %3 = problem.days</extracomment>
      <translation>پیش از %D1 چیزی نمی‌رسد، در حالی که باید تا %D2 از افق %L3 روزه برسد. به آن موجودی اولیه یا موعدی دیرتر بدهید.</translation>
    </message>
    <message>
      <source>The lanes from %1 are closed for arrival %2</source>
      <extracomment>netdesign/studies/distribution/reasons.py: %1 = closed; %2 = _days(first, last)</extracomment>
      <translation>محورهای منتهی از %S1 بسته‌اند و راهی نیست برای رسیدن %T2</translation>
    </message>
    <message>
      <source>widen the order's window</source>
      <extracomment>netdesign/studies/distribution/reasons.py</extracomment>
      <translation>بازه زمانی سفارش را گسترده‌تر کنید</translation>
    </message>
    <message>
      <source>give it more storage</source>
      <extracomment>netdesign/studies/distribution/reasons.py</extracomment>
      <translation>ظرفیت مخزن آن را بیشتر کنید</translation>
    </message>
    <message>
      <source>%1. Shorten a closure, or %2.</source>
      <extracomment>netdesign/studies/distribution/reasons.py: %1 = shut; %2 = remedy</extracomment>
      <translation>%T1. یکی از انسدادها را کوتاه‌تر کنید یا %T2.</translation>
    </message>
    <message>
      <source>Its pipeline takes less in a day than the product's min_batch. Raise its capacity, or add trucks.</source>
      <extracomment>netdesign/studies/distribution/reasons.py</extracomment>
      <translation>ظرفیت روزانه خط لوله آن از کمینه محموله فرآورده کمتر است. ظرفیت را بیشتر کنید یا نفتکش بیفزایید.</translation>
    </message>
    <message>
      <source>%1 cannot have a full load to send in time</source>
      <extracomment>netdesign/studies/distribution/reasons.py: %1 = _names(problem, ways.origin[passable[~narrow]])</extracomment>
      <translation>%S1 به‌موقع یک بار کامل برای ارسال نخواهد داشت</translation>
    </message>
    <message>
      <source>%1. Raise an initial stock, the supply or the quota.</source>
      <extracomment>netdesign/studies/distribution/reasons.py: %1 = empty</extracomment>
      <translation>%T1. موجودی اولیه، عرضه یا سهمیه را بیشتر کنید.</translation>
    </message>
    <message>
      <source>%1, and %2. Raise an initial stock, the supply or the quota.</source>
      <extracomment>netdesign/studies/distribution/reasons.py: %1 = shut; %2 = empty</extracomment>
      <translation>%T1 و %T2. موجودی اولیه، عرضه یا سهمیه را بیشتر کنید.</translation>
    </message>
    <message>
      <source>It could be served, but one more load would cost at least %1.</source>
      <extracomment>netdesign/studies/distribution/reasons.py: %1 = money</extracomment>
      <translation>تأمین آن ممکن است، اما یک بار دیگر دست‌کم %T1 هزینه دارد.</translation>
    </message>
    <message>
      <source>The quota of %1 is used up.</source>
      <extracomment>netdesign/studies/distribution/reasons.py: %1 = problem.product_name(product)</extracomment>
      <translation>سهمیه %1 تمام شده است.</translation>
    </message>
    <message>
      <source>The supply of %1 is used up.</source>
      <extracomment>netdesign/studies/distribution/reasons.py: %1 = problem.product_name(product)</extracomment>
      <translation>عرضه %1 تمام شده است.</translation>
    </message>
    <message>
      <source>Every truck that could bring it %1 is on another trip. Raise a vehicle's count.</source>
      <extracomment>netdesign/studies/distribution/reasons.py: %1 = _days(*window)</extracomment>
      <translation>همه نفتکش‌هایی که می‌توانستند آن را %T1 برسانند در سفر دیگری‌اند. تعداد یکی از وسایل را بیشتر کنید.</translation>
    </message>
    <message>
      <source>The plan leaves no stock for it at %1; bringing more would add cost.</source>
      <extracomment>netdesign/studies/distribution/reasons.py: %1 = _names(problem, ways.origin[loads])</extracomment>
      <translation>طرح در %S1 موجودی‌ای برای آن باقی نمی‌گذارد و آوردن مقدار بیشتر هزینه را بالا می‌برد.</translation>
    </message>
    <message>
      <source>Downstream lets any site serve any later tier. Strict lets only depots serve customers, and lets them serve nobody else.</source>
      <extracomment>netdesign/studies/distribution/rules.py</extracomment>
      <translation>در حالت پایین‌دستی هر مکان می‌تواند هر سطح بعدی را تأمین کند. در حالت سلسله‌مراتبی فقط انبارها مشتریان را تأمین می‌کنند و جز آن‌ها کسی را تأمین نمی‌کنند.</translation>
    </message>
    <message>
      <source>How long a truck drives in a day.</source>
      <extracomment>netdesign/studies/distribution/rules.py</extracomment>
      <translation>مدت رانندگی هر نفتکش در یک روز.</translation>
    </message>
    <message>
      <source>Driving day</source>
      <extracomment>netdesign/studies/distribution/rules.py</extracomment>
      <translation>رانندگی روزانه</translation>
    </message>
    <message>
      <source>The cost of pumping one unit one km, where a pipeline has no unit_cost.</source>
      <extracomment>netdesign/studies/distribution/rules.py</extracomment>
      <translation>هزینه پمپاژ یک واحد در یک کیلومتر، برای خط لوله‌ای که هزینه واحد ندارد.</translation>
    </message>
    <message>
      <source>Pumping</source>
      <extracomment>netdesign/studies/distribution/rules.py</extracomment>
      <translation>پمپاژ</translation>
    </message>
    <message>
      <source>The cost of one km of new pipeline for the whole horizon, where a candidate has no build_cost.</source>
      <extracomment>netdesign/studies/distribution/rules.py</extracomment>
      <translation>هزینه هر کیلومتر خط لوله جدید در کل افق، برای خط پیشنهادی‌ای که هزینه احداث ندارد.</translation>
    </message>
    <message>
      <source>New pipeline</source>
      <extracomment>netdesign/studies/distribution/rules.py</extracomment>
      <translation>خط لوله جدید</translation>
    </message>
    <message>
      <source>a pipeline cannot end at a %1</source>
      <extracomment>netdesign/studies/distribution/rules.py: %1 = end.kind</extracomment>
      <translation>خط لوله نمی‌تواند به %T1 ختم شود</translation>
    </message>
    <message>
      <source>%1 keeps no stock to pump</source>
      <extracomment>netdesign/studies/distribution/rules.py: %1 = start.name</extracomment>
      <translation>%S1 موجودی‌ای برای پمپاژ نگه نمی‌دارد</translation>
    </message>
    <message>
      <source>no truck may drive from %1 to %2, and no pipeline runs there</source>
      <extracomment>netdesign/studies/distribution/rules.py: %1 = source.name; %2 = site.name</extracomment>
      <translation>هیچ نفتکشی مجاز به رفتن از %S1 به %S2 نیست و خط لوله‌ای هم میان آن‌ها وجود ندارد</translation>
    </message>
    <message>
      <source>the study plans up to %1 days, one by one. Shorten the horizon.</source>
      <extracomment>netdesign/studies/distribution/rules.py: %1 = MOST_DAYS</extracomment>
      <translation>این مطالعه حداکثر %L1 روز را روزبه‌روز برنامه‌ریزی می‌کند. افق را کوتاه‌تر کنید.</translation>
    </message>
    <message>
      <source>project settings, Horizon</source>
      <extracomment>netdesign/studies/distribution/rules.py</extracomment>
      <translation>تنظیمات پروژه، افق</translation>
    </message>
    <message>
      <source>the order opens after the horizon of %1. Such orders are left out.</source>
      <extracomment>netdesign/studies/distribution/rules.py: %1 = counted(days, 'day')</extracomment>
      <translation>بازه این سفارش پس از پایان افق (%T1) آغاز می‌شود. چنین سفارش‌هایی کنار گذاشته می‌شوند.</translation>
    </message>
    <message>
      <source>no site needs anything. Give a site a demand.</source>
      <extracomment>netdesign/studies/distribution/rules.py</extracomment>
      <translation>هیچ مکانی نیازی ندارد. برای یک مکان تقاضا بنویسید.</translation>
    </message>
    <message>
      <source>there is no truck and no pipeline. Add a row with the role delivery, or a starting fleet.</source>
      <extracomment>netdesign/studies/distribution/rules.py</extracomment>
      <translation>نه نفتکشی هست و نه خط لوله‌ای. ردیفی با نقش «توزیع» یا ناوگان اولیه بیفزایید.</translation>
    </message>
    <message>
      <source>the demand of %1 %2 is over %3 loads of %4 %5, which is the most that the study plans. Give demand and capacity in one unit, or plan fewer days.</source>
      <extracomment>netdesign/studies/distribution/rules.py: %1 = readable(needed); %2 = unit; %3 = MOST_LOADS; %4 = readable(largest); %5 = unit</extracomment>
      <translation>تقاضای %L1 %T2 بیش از %L3 بارِ %L4 %T5 است، یعنی بیش از آنچه این مطالعه برنامه‌ریزی می‌کند. تقاضا و ظرفیت را با یک واحد بدهید یا روزهای کمتری را برنامه‌ریزی کنید.</translation>
    </message>
    <message>
      <source>it has no speed, so each of its trips takes one day, however long. Fill it in.</source>
      <extracomment>netdesign/studies/distribution/rules.py</extracomment>
      <translation>سرعت ندارد؛ پس هر سفرش، به هر طولی، یک روز به حساب می‌آید. سرعت را بنویسید.</translation>
    </message>
    <message>
      <source>no truck loads at %1, so this vehicle goes unused. Name a refinery, hub or depot.</source>
      <extracomment>netdesign/studies/distribution/rules.py: %1 = row['home']</extracomment>
      <translation>هیچ نفتکشی در %1 بارگیری نمی‌کند؛ پس این وسیله بی‌استفاده می‌ماند. یک پالایشگاه، هاب یا انبار را نام ببرید.</translation>
    </message>
    <message>
      <source>%1, so this one is left out.</source>
      <extracomment>netdesign/studies/distribution/rules.py: %1 = fault[1]</extracomment>
      <translation>%T1؛ پس این یکی کنار گذاشته می‌شود.</translation>
    </message>
    <message>
      <source>%1 has no %2. Fill that in, or give the setting %3.</source>
      <extracomment>netdesign/studies/distribution/rules.py: %1 = table.place(blank[0].index); %2 = column; %3 = setting</extracomment>
      <translation>%T1 %T2 ندارد. آن را پر کنید یا تنظیم %T3 را بدهید.</translation>
    </message>
    <message>
      <source>distribution settings</source>
      <extracomment>netdesign/studies/distribution/rules.py</extracomment>
      <translation>تنظیمات توزیع</translation>
    </message>
    <message>
      <source>clean first</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>نخست شست‌وشو</translation>
    </message>
    <message>
      <source>From</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>مبدأ</translation>
    </message>
    <message>
      <source>To</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>مقصد</translation>
    </message>
    <message>
      <source>Mode</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>شیوه حمل</translation>
    </message>
    <message>
      <source>Length</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>طول</translation>
    </message>
    <message>
      <source>Cost</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>هزینه</translation>
    </message>
    <message>
      <source>Build cost</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>هزینه احداث</translation>
    </message>
    <message>
      <source>day %1</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py: %1 = each</extracomment>
      <translation>%D1</translation>
    </message>
    <message>
      <source>From day</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>از روز</translation>
    </message>
    <message>
      <source>To day</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>تا روز</translation>
    </message>
    <message>
      <source>Delivered</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>تحویل‌شده</translation>
    </message>
    <message>
      <source>Covered</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>پوشش</translation>
    </message>
    <message>
      <source>Break-even</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>نقطه سربه‌سر</translation>
    </message>
    <message>
      <source>Verdict</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>نتیجه</translation>
    </message>
    <message>
      <source>Breaks even at</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>هزینه سربه‌سر</translation>
    </message>
    <message>
      <source>%1 for the horizon</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py: %1 = money</extracomment>
      <translation>%T1 در کل افق</translation>
    </message>
    <message>
      <source>Figure proven</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>رقم اثبات‌شده</translation>
    </message>
    <message>
      <source>Saves</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>صرفه‌جویی</translation>
    </message>
    <message>
      <source>Cost with it</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>هزینه با آن</translation>
    </message>
    <message>
      <source>Without it</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>هزینه بدون آن</translation>
    </message>
    <message>
      <source>Pipelines</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>خطوط لوله</translation>
    </message>
    <message>
      <source>Status</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>وضعیت</translation>
    </message>
    <message>
      <source>Capacity used</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>ظرفیت به‌کاررفته</translation>
    </message>
    <message>
      <source>Risk off the roads</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>کاهش ریسک جاده‌ای</translation>
    </message>
    <message>
      <source>Modes</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>شیوه‌های حمل</translation>
    </message>
    <message>
      <source>Of %1·km</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py: %1 = unit</extracomment>
      <translation>از %T1-کیلومتر</translation>
    </message>
    <message>
      <source>Of cost</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>از هزینه</translation>
    </message>
    <message>
      <source>Flows</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>جریان‌ها</translation>
    </message>
    <message>
      <source>Loads</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>تعداد بار</translation>
    </message>
    <message>
      <source>Timetable</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>جدول زمانی</translation>
    </message>
    <message>
      <source>Truck or pipeline</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>نفتکش یا خط لوله</translation>
    </message>
    <message>
      <source>Arrives on day</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>روز رسیدن</translation>
    </message>
    <message>
      <source>Back on day</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>روز بازگشت</translation>
    </message>
    <message>
      <source>Note</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>یادداشت</translation>
    </message>
    <message>
      <source>Uncovered orders</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>سفارش‌های پوشش‌نیافته</translation>
    </message>
    <message>
      <source>Reason</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>علت</translation>
    </message>
    <message>
      <source>Stock</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>موجودی</translation>
    </message>
    <message>
      <source>Surplus</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>مازاد</translation>
    </message>
    <message>
      <source>Costs</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>هزینه‌ها</translation>
    </message>
    <message>
      <source>Item</source>
      <extracomment>netdesign/studies/distribution/shown_tables.py</extracomment>
      <translation>شرح</translation>
    </message>
    <message>
      <source>a load takes an allowed lane and vehicle, and arrives within the horizon</source>
      <extracomment>netdesign/studies/distribution/today.py</extracomment>
      <translation>هر بار با محور و وسیله مجاز می‌رود و در طول افق می‌رسد</translation>
    </message>
    <message>
      <source>no plan in time</source>
      <extracomment>netdesign/studies/failure_views.py</extracomment>
      <translation>در مهلت طرحی یافت نشد</translation>
    </message>
    <message>
      <source>Failures</source>
      <extracomment>netdesign/studies/failure_views.py</extracomment>
      <translation>خرابی‌ها</translation>
    </message>
    <message>
      <source>Added unserved</source>
      <extracomment>netdesign/studies/failure_views.py</extracomment>
      <translation>افزایش تقاضای تأمین‌نشده</translation>
    </message>
    <message>
      <source>Added cost</source>
      <extracomment>netdesign/studies/failure_views.py</extracomment>
      <translation>افزایش هزینه</translation>
    </message>
    <message>
      <source>Added risk</source>
      <extracomment>netdesign/studies/failure_views.py</extracomment>
      <translation>افزایش ریسک</translation>
    </message>
    <message>
      <source>Rank</source>
      <extracomment>netdesign/studies/failure_views.py</extracomment>
      <translation>رتبه</translation>
    </message>
    <message>
      <source>Fails</source>
      <extracomment>netdesign/studies/failure_views.py</extracomment>
      <translation>جزء ازکارافتاده</translation>
    </message>
    <message>
      <source>Kind</source>
      <extracomment>netdesign/studies/failure_views.py</extracomment>
      <translation>نوع</translation>
    </message>
    <message>
      <source>Goes short</source>
      <extracomment>netdesign/studies/failure_views.py</extracomment>
      <translation>دچار کمبود</translation>
    </message>
    <message>
      <source>Each of %1 parts was taken out in turn, and the operations planned again with nothing new built.</source>
      <extracomment>netdesign/studies/failure_views.py: %1 = len(rows)</extracomment>
      <translation>هر یک از %L1 جزء به‌نوبت کنار گذاشته شد و عملیات بدون هیچ احداث تازه‌ای دوباره برنامه‌ریزی شد.</translation>
    </message>
    <message>
      <source>No plan was found in time for %1 of them, which may be the worst. Raise the time limit.</source>
      <extracomment>netdesign/studies/failure_views.py: %1 = unranked</extracomment>
      <translation>برای %L1 مورد از آن‌ها در مهلت طرحی یافت نشد و شاید همان‌ها بدترین باشند. محدودیت زمان را بیشتر کنید.</translation>
    </message>
    <message>
      <source>Without %1, %2 %3 more goes unserved.</source>
      <extracomment>netdesign/studies/failure_views.py: %1 = _name(run, short[0]); %2 = brief(short[0]['added_unserved']); %3 = unit</extracomment>
      <translation>بدون %S1، %L2 %T3 بیشتر تأمین‌نشده می‌ماند.</translation>
    </message>
    <message>
      <source>No single failure leaves more demand unserved.</source>
      <extracomment>netdesign/studies/failure_views.py</extracomment>
      <translation>هیچ خرابی منفردی تقاضای تأمین‌نشده را بیشتر نمی‌کند.</translation>
    </message>
    <message>
      <source>The dearest to work around is %1, at %2.</source>
      <extracomment>netdesign/studies/failure_views.py: %1 = _name(run, served[0]); %2 = money(run, served[0]['added_cost'])</extracomment>
      <translation>پرهزینه‌ترین جبران مربوط به %S1 است، با %T2.</translation>
    </message>
    <message>
      <source>Where demand goes unserved, cost and risk may fall, since less is carried.</source>
      <extracomment>netdesign/studies/failure_views.py</extracomment>
      <translation>هر جا تقاضا تأمین نشود، ممکن است هزینه و ریسک کاهش یابد، چون بار کمتری حمل می‌شود.</translation>
    </message>
    <message>
      <source>%1 %2 goes unserved and the cost is %3</source>
      <extracomment>netdesign/studies/failure_views.py: %1 = brief(whole['unserved']); %2 = unit; %3 = money(run, whole['cost'])</extracomment>
      <translation>%L1 %T2 تأمین‌نشده می‌ماند و هزینه %T3 است</translation>
    </message>
    <message>
      <source>Each figure is that of the best plan found in up to about %1 s.</source>
      <extracomment>netdesign/studies/failure_views.py: %1 = seconds</extracomment>
      <translation>هر رقم مربوط به بهترین طرحی است که در حداکثر حدود %L1 ثانیه یافت شد.</translation>
    </message>
    <message>
      <source>With nothing out, %1.</source>
      <extracomment>netdesign/studies/failure_views.py: %1 = figures</extracomment>
      <translation>بدون هیچ خرابی، %T1.</translation>
    </message>
    <message>
      <source>Failure cuts off demand</source>
      <extracomment>netdesign/studies/failure_views.py</extracomment>
      <translation>خرابی: قطع تأمین</translation>
    </message>
    <message>
      <source>Failure adds cost</source>
      <extracomment>netdesign/studies/failure_views.py</extracomment>
      <translation>خرابی: افزایش هزینه</translation>
    </message>
    <message>
      <source>Failure adds only risk</source>
      <extracomment>netdesign/studies/failure_views.py</extracomment>
      <translation>خرابی: فقط افزایش ریسک</translation>
    </message>
    <message>
      <source>Planning again with nothing out</source>
      <extracomment>netdesign/studies/failures.py</extracomment>
      <translation>برنامه‌ریزی دوباره بدون هیچ خرابی</translation>
    </message>
    <message>
      <source>Risk (%1)</source>
      <extracomment>netdesign/studies/figures.py: %1 = risk_unit(run)</extracomment>
      <translation>ریسک (%T1)</translation>
    </message>
    <message>
      <source>Cost: %1</source>
      <extracomment>netdesign/studies/figures.py: %1 = row['item']</extracomment>
      <translation>هزینه: %T1</translation>
    </message>
    <message>
      <source>Tree of hubs</source>
      <extracomment>netdesign/studies/hubs/__init__.py</extracomment>
      <translation>درخت هاب‌ها</translation>
    </message>
    <message>
      <source>Which sites become hubs, which pipelines join them, and which hub trucks to each other site?</source>
      <extracomment>netdesign/studies/hubs/__init__.py</extracomment>
      <translation>کدام مکان‌ها هاب شوند، کدام خطوط لوله آن‌ها را به هم بپیوندد، و هر مکان دیگر از کدام هاب با نفتکش تأمین شود؟</translation>
    </message>
    <message>
      <source>Search, then prove or bound the plan with the exact model where that can pay.</source>
      <extracomment>netdesign/studies/hubs/__init__.py</extracomment>
      <translation>جست‌وجو، و سپس اثبات بهینگی یا محاسبه کران با مدل دقیق، هرجا که سودمند باشد.</translation>
    </message>
    <message>
      <source>The search alone: fast, with no proof.</source>
      <extracomment>netdesign/studies/hubs/__init__.py</extracomment>
      <translation>فقط جست‌وجو: سریع و بدون اثبات.</translation>
    </message>
    <message>
      <source>The exact model alone.</source>
      <extracomment>netdesign/studies/hubs/__init__.py</extracomment>
      <translation>فقط مدل دقیق.</translation>
    </message>
    <message>
      <source>Also make each hub's throughput its supply in the routing study?</source>
      <extracomment>netdesign/studies/hubs/__init__.py</extracomment>
      <translation>آیا مقدار عبوری هر هاب، عرضه آن در مطالعه مسیریابی نیز بشود؟</translation>
    </message>
    <message>
      <source>Keep to the %1 that the network must have.</source>
      <extracomment>netdesign/studies/hubs/advice.py: %1 = counted(len(hubs), 'hub')</extracomment>
      <translation>به همان %T1 که شبکه باید داشته باشد بسنده شود.</translation>
    </message>
    <message>
      <source>%1 hub</source>
      <extracomment>netdesign/studies/hubs/advice.py: %1 = a count</extracomment>
      <translation>%L1 هاب</translation>
    </message>
    <message>
      <source>%1 hubs</source>
      <extracomment>netdesign/studies/hubs/advice.py: %1 = a count</extracomment>
      <translation>%L1 هاب</translation>
    </message>
    <message>
      <source>Open %1, at %2, for %3 in all.</source>
      <extracomment>netdesign/studies/hubs/advice.py: %1 = counted(len(opened), 'hub'); %2 = names(run, opened); %3 = len(hubs)</extracomment>
      <translation>%T1 در %S2 دایر شود تا شمار هاب‌ها به %L3 برسد.</translation>
    </message>
    <message>
      <source>Open %1, at %2.</source>
      <extracomment>netdesign/studies/hubs/advice.py: %1 = counted(len(opened), 'hub'); %2 = names(run, opened)</extracomment>
      <translation>%T1 در %S2 دایر شود.</translation>
    </message>
    <message>
      <source>The number of hubs was set in advance, and another number may be better.</source>
      <extracomment>netdesign/studies/hubs/advice.py</extracomment>
      <translation>شمار هاب‌ها از پیش تعیین شده بود و شاید شمار دیگری بهتر باشد.</translation>
    </message>
    <message>
      <source>Build %1 km of pipeline: %2.</source>
      <extracomment>netdesign/studies/hubs/advice.py: %1 = readable(sum((row['km'] or 0 for row in new))); %2 = lines</extracomment>
      <translation>%L1 کیلومتر خط لوله احداث شود: %T2.</translation>
    </message>
    <message>
      <source>Build no pipeline.</source>
      <extracomment>netdesign/studies/hubs/advice.py</extracomment>
      <translation>خط لوله‌ای احداث نشود.</translation>
    </message>
    <message>
      <source>The distribution study cannot use pipelines into a refinery or a customer: %1.</source>
      <extracomment>netdesign/studies/hubs/advice.py: %1 = links</extracomment>
      <translation>مطالعه توزیع نمی‌تواند از خطوط لوله منتهی به پالایشگاه یا مشتری استفاده کند: %S1.</translation>
    </message>
    <message>
      <source>Switch a pipeline between them on, or give one its km where the sea parts them.</source>
      <extracomment>netdesign/studies/hubs/explain.py</extracomment>
      <translation>خط لوله‌ای را میان آن‌ها فعال کنید یا، اگر دریا میانشان است، طول آن را بدهید.</translation>
    </message>
    <message>
      <source>No chain of allowed pipelines joins %1 to %2, and all must be hubs. %3</source>
      <extracomment>netdesign/studies/hubs/explain.py: %1 = first; %2 = second; %3 = _LINK_REMEDY</extracomment>
      <translation>هیچ زنجیره‌ای از خطوط لوله مجاز %S1 را به %S2 نمی‌پیوندد، در حالی که همه باید هاب باشند. %T3</translation>
    </message>
    <message>
      <source>The plan must have %1 hubs, but allowed pipelines can join only %2: %3. Lower count, or allow pipelines to the other candidates.</source>
      <extracomment>netdesign/studies/hubs/explain.py: %1 = problem.count; %2 = len(largest); %3 = _names(problem, problem.candidates[largest])</extracomment>
      <translation>طرح باید %L1 هاب داشته باشد، اما خطوط لوله مجاز فقط %L2 مکان را به هم می‌پیوندند: %S3. تعداد را کمتر کنید یا خط لوله به دیگر مکان‌های پیشنهادی را مجاز کنید.</translation>
    </message>
    <message>
      <source>No truck can serve %1 from a hub that it is pinned to. Change the pin.</source>
      <extracomment>netdesign/studies/hubs/explain.py: %1 = place.name</extracomment>
      <translation>هیچ نفتکشی نمی‌تواند %S1 را از هابی که به آن تخصیص ثابت دارد تأمین کند. تخصیص را تغییر دهید.</translation>
    </message>
    <message>
      <source>%1 cuts %2 off from every site that can be in the tree of hubs. Give a lane to it its km, draw a road, make it a hub with a pipeline of a given km, or switch it off.</source>
      <extracomment>netdesign/studies/hubs/explain.py: %1 = problem.distances.obstacle; %2 = place.name</extracomment>
      <translation>%T1 مکان %S2 را از همه مکان‌هایی که می‌توانند در درخت هاب‌ها باشند جدا می‌کند. برای یکی از محورهای آن مسافت بدهید، جاده‌ای رسم کنید، آن را هابی با خط لوله‌ای به طول معلوم کنید، یا غیرفعالش کنید.</translation>
    </message>
    <message>
      <source>%1 would have to carry %2 %3 a day, and takes %4</source>
      <extracomment>netdesign/studies/hubs/explain.py: %1 = _names(problem, problem.candidates[[a, b]]); %2 = readable(carried[a, b] / days); %3 = unit; %4 = readable(links.capacity[a, b] / days)</extracomment>
      <translation>%S1 باید روزانه %L2 %T3 انتقال دهد و ظرفیتش %L4 است</translation>
    </message>
    <message>
      <source>The pipelines are too small for any plan. In the nearest plan found, the one between %1. A capacity is for one day, and the horizon has %2. Raise the capacity, allow other pipelines, or change the number of hubs.</source>
      <extracomment>netdesign/studies/hubs/explain.py: %1 = '; the one between '.join(short); %2 = counted(days, 'day')</extracomment>
      <translation>خطوط لوله برای هیچ طرحی کافی نیستند. در نزدیک‌ترین طرح یافته‌شده، خط میان %T1. ظرفیت برای یک روز است و افق %T2 دارد. ظرفیت را بیشتر کنید، خطوط دیگری را مجاز کنید یا تعداد هاب‌ها را تغییر دهید.</translation>
    </message>
    <message>
      <source>; the one between</source>
      <extracomment>netdesign/studies/hubs/explain.py</extracomment>
      <translation>; the one between</translation>
    </message>
    <message>
      <source>With %1, the allowed pipelines and the roads cannot reach every site. With %2 they can: change count, or set it to auto.</source>
      <extracomment>netdesign/studies/hubs/explain.py: %1 = counted(problem.count, 'hub'); %2 = len(free.design(values).hubs)</extracomment>
      <translation>با %T1، خطوط لوله مجاز و جاده‌ها به همه مکان‌ها نمی‌رسند. با %L2 هاب می‌رسند: تعداد را تغییر دهید یا آن را auto بگذارید.</translation>
    </message>
    <message>
      <source>No tree of allowed pipelines, within their capacities, has a hub that trucks can reach from every site. Raise capacities, switch pipelines on, or give a km to those that cross the sea.</source>
      <extracomment>netdesign/studies/hubs/explain.py</extracomment>
      <translation>هیچ درختی از خطوط لوله مجاز، در حد ظرفیتشان، هابی ندارد که نفتکش‌ها از همه مکان‌ها به آن برسند. ظرفیت‌ها را بیشتر کنید، خطوطی را فعال کنید یا طول خطوط گذرنده از دریا را بدهید.</translation>
    </message>
    <message>
      <source>new pipelines</source>
      <extracomment>netdesign/studies/hubs/failures.py</extracomment>
      <translation>خطوط لوله جدید</translation>
    </message>
    <message>
      <source>only candidates are hubs, and one at least</source>
      <extracomment>netdesign/studies/hubs/plan.py</extracomment>
      <translation>فقط مکان‌های نامزد هاب می‌شوند، و دست‌کم یکی</translation>
    </message>
    <message>
      <source>sites are tied to hubs</source>
      <extracomment>netdesign/studies/hubs/plan.py</extracomment>
      <translation>مکان‌ها به هاب‌ها تخصیص می‌یابند</translation>
    </message>
    <message>
      <source>a site that must be a hub is one</source>
      <extracomment>netdesign/studies/hubs/plan.py</extracomment>
      <translation>مکانی که باید هاب باشد هاب است</translation>
    </message>
    <message>
      <source>there are as many hubs as asked for</source>
      <extracomment>netdesign/studies/hubs/plan.py</extracomment>
      <translation>تعداد هاب‌ها همان تعداد خواسته‌شده است</translation>
    </message>
    <message>
      <source>each site with something to carry is tied</source>
      <extracomment>netdesign/studies/hubs/plan.py</extracomment>
      <translation>هر مکانی که باری دارد تخصیص یافته است</translation>
    </message>
    <message>
      <source>pins are kept</source>
      <extracomment>netdesign/studies/hubs/plan.py</extracomment>
      <translation>تخصیص‌های ثابت رعایت می‌شوند</translation>
    </message>
    <message>
      <source>each demand is met in full</source>
      <extracomment>netdesign/studies/hubs/plan.py</extracomment>
      <translation>هر تقاضا کامل برآورده می‌شود</translation>
    </message>
    <message>
      <source>no site gives more than it has</source>
      <extracomment>netdesign/studies/hubs/plan.py</extracomment>
      <translation>هیچ مکانی بیش از موجودی خود نمی‌دهد</translation>
    </message>
    <message>
      <source>what is given is taken</source>
      <extracomment>netdesign/studies/hubs/plan.py</extracomment>
      <translation>هرچه داده می‌شود دریافت می‌شود</translation>
    </message>
    <message>
      <source>trucks use only lanes that can be driven</source>
      <extracomment>netdesign/studies/hubs/plan.py</extracomment>
      <translation>نفتکش‌ها فقط از محورهای قابل‌تردد می‌روند</translation>
    </message>
    <message>
      <source>links join hubs</source>
      <extracomment>netdesign/studies/hubs/plan.py</extracomment>
      <translation>خطوط، هاب‌ها را به هم می‌پیوندند</translation>
    </message>
    <message>
      <source>no link is forbidden</source>
      <extracomment>netdesign/studies/hubs/plan.py</extracomment>
      <translation>هیچ خطی ممنوع نیست</translation>
    </message>
    <message>
      <source>the links are a tree, with no loop</source>
      <extracomment>netdesign/studies/hubs/plan.py</extracomment>
      <translation>خطوط یک درخت بدون حلقه‌اند</translation>
    </message>
    <message>
      <source>the links are a tree over all the hubs</source>
      <extracomment>netdesign/studies/hubs/plan.py</extracomment>
      <translation>خطوط، درختی روی همه هاب‌ها هستند</translation>
    </message>
    <message>
      <source>no link carries more than its capacity</source>
      <extracomment>netdesign/studies/hubs/plan.py</extracomment>
      <translation>هیچ خطی بیش از ظرفیت خود انتقال نمی‌دهد</translation>
    </message>
    <message>
      <source>By truck, %1 km (estimated)</source>
      <extracomment>netdesign/studies/hubs/present.py: %1 = readable(row['km'])</extracomment>
      <translation>با نفتکش، %L1 کیلومتر (برآوردی)</translation>
    </message>
    <message>
      <source>By truck, %1 km</source>
      <extracomment>netdesign/studies/hubs/present.py: %1 = readable(row['km'])</extracomment>
      <translation>با نفتکش، %L1 کیلومتر</translation>
    </message>
    <message>
      <source>Risk: %1 %2</source>
      <extracomment>netdesign/studies/hubs/present.py: %1 = readable(row['risk']); %2 = risk_unit(run)</extracomment>
      <translation>ریسک: %L1 %T2</translation>
    </message>
    <message>
      <source>Truck route</source>
      <extracomment>netdesign/studies/hubs/present.py</extracomment>
      <translation>مسیر نفتکش</translation>
    </message>
    <message>
      <source>Truck routes</source>
      <extracomment>netdesign/studies/hubs/present.py</extracomment>
      <translation>مسیرهای نفتکش</translation>
    </message>
    <message>
      <source>%1 pipeline, %2 km</source>
      <extracomment>netdesign/studies/hubs/present.py: %1 = status.capitalize(); %2 = readable(row['km'])</extracomment>
      <translation>خط لوله %T1، %L2 کیلومتر</translation>
    </message>
    <message>
      <source>%1 pipeline</source>
      <extracomment>netdesign/studies/hubs/present.py: %1 = status.capitalize()</extracomment>
      <translation>خط لوله %T1</translation>
    </message>
    <message>
      <source>%1 the other way</source>
      <extracomment>netdesign/studies/hubs/present.py: %1 = line</extracomment>
      <translation>%T1 در جهت عکس</translation>
    </message>
    <message>
      <source>Risk: %1</source>
      <extracomment>netdesign/studies/hubs/present.py: %1 = NOT_MODELLED</extracomment>
      <translation>ریسک: %T1</translation>
    </message>
    <message>
      <source>%1 pumped</source>
      <extracomment>netdesign/studies/hubs/present.py: %1 = run.settings['unit']</extracomment>
      <translation>%T1 پمپاژ</translation>
    </message>
    <message>
      <source>Pipelines in the plan</source>
      <extracomment>netdesign/studies/hubs/present.py</extracomment>
      <translation>خطوط لوله طرح</translation>
    </message>
    <message>
      <source>Hub, required</source>
      <extracomment>netdesign/studies/hubs/present.py</extracomment>
      <translation>هاب الزامی</translation>
    </message>
    <message>
      <source>Hub, opened by the plan</source>
      <extracomment>netdesign/studies/hubs/present.py</extracomment>
      <translation>هاب دایرشده در طرح</translation>
    </message>
    <message>
      <source>Tied to %1</source>
      <extracomment>netdesign/studies/hubs/present.py: %1 = run.place[row['hub']].name</extracomment>
      <translation>وابسته به %S1</translation>
    </message>
    <message>
      <source>Hub for %1, handling %2 %3</source>
      <extracomment>netdesign/studies/hubs/present.py: %1 = counted(row['sites'], 'other site'); %2 = brief(row['throughput']); %3 = run.settings['unit']</extracomment>
      <translation>هاب %T1، با عبور %L2 %T3</translation>
    </message>
    <message>
      <source>%1 other site</source>
      <extracomment>netdesign/studies/hubs/present.py: %1 = a count</extracomment>
      <translation>%L1 مکان دیگر</translation>
    </message>
    <message>
      <source>%1 other sites</source>
      <extracomment>netdesign/studies/hubs/present.py: %1 = a count</extracomment>
      <translation>%L1 مکان دیگر</translation>
    </message>
    <message>
      <source>Hubs</source>
      <extracomment>netdesign/studies/hubs/present.py</extracomment>
      <translation>هاب‌ها</translation>
    </message>
    <message>
      <source>(%1 opened)</source>
      <extracomment>netdesign/studies/hubs/present.py: %1 = opened</extracomment>
      <translation>(%L1 هاب جدید)</translation>
    </message>
    <message>
      <source>How many hubs there are, or auto for the best number.</source>
      <extracomment>netdesign/studies/hubs/rules.py</extracomment>
      <translation>تعداد هاب‌ها، یا auto برای یافتن بهترین تعداد.</translation>
    </message>
    <message>
      <source>The cost of trucking one unit one km.</source>
      <extracomment>netdesign/studies/hubs/rules.py</extracomment>
      <translation>هزینه حمل جاده‌ای یک واحد در یک کیلومتر.</translation>
    </message>
    <message>
      <source>The cost of pumping as a share of the cost of trucking.</source>
      <extracomment>netdesign/studies/hubs/rules.py</extracomment>
      <translation>هزینه پمپاژ به‌صورت کسری از هزینه حمل جاده‌ای.</translation>
    </message>
    <message>
      <source>Pipeline rate</source>
      <extracomment>netdesign/studies/hubs/rules.py</extracomment>
      <translation>نرخ خط لوله</translation>
    </message>
    <message>
      <source>× truck rate</source>
      <extracomment>netdesign/studies/hubs/rules.py</extracomment>
      <translation>× نرخ جاده‌ای</translation>
    </message>
    <message>
      <source>The cost of one km of new pipeline, for the whole horizon.</source>
      <extracomment>netdesign/studies/hubs/rules.py</extracomment>
      <translation>هزینه هر کیلومتر خط لوله جدید، در کل افق.</translation>
    </message>
    <message>
      <source>sites are served from hubs, and %1 may not be one</source>
      <extracomment>netdesign/studies/hubs/rules.py: %1 = source.name</extracomment>
      <translation>مکان‌ها از هاب‌ها تأمین می‌شوند و %S1 نمی‌تواند هاب باشد</translation>
    </message>
    <message>
      <source>%1 must be a hub, and a hub serves itself</source>
      <extracomment>netdesign/studies/hubs/rules.py: %1 = site.name</extracomment>
      <translation>%S1 باید هاب باشد و هر هاب خودش را تأمین می‌کند</translation>
    </message>
    <message>
      <source>%1 is itself pinned to a hub, so it cannot be one</source>
      <extracomment>netdesign/studies/hubs/rules.py: %1 = source.name</extracomment>
      <translation>%S1 خود به یک هاب تخصیص ثابت دارد، پس نمی‌تواند هاب باشد</translation>
    </message>
    <message>
      <source>there are none. Place sites on the map, or import them.</source>
      <extracomment>netdesign/studies/hubs/rules.py</extracomment>
      <translation>هیچ مکانی نیست. مکان‌ها را روی نقشه بگذارید یا وارد کنید.</translation>
    </message>
    <message>
      <source>%1 is short by %2 %3: the demand is %4 %5 and the supply %6 %7. Add supply, or lower the demand.</source>
      <extracomment>netdesign/studies/hubs/rules.py: %1 = product['name'] or product['id']; %2 = readable(demand - supply); %3 = unit; %4 = readable(demand); %5 = unit; %6 = readable(supply); %7 = unit</extracomment>
      <translation>%1 به اندازه %L2 %T3 کم است: تقاضا %L4 %T5 است و عرضه %L6 %T7. عرضه را بیشتر یا تقاضا را کمتر کنید.</translation>
    </message>
    <message>
      <source>No site may be a hub. Add a hub, depot or refinery, or set a site's hub column to may.</source>
      <extracomment>netdesign/studies/hubs/rules.py</extracomment>
      <translation>هیچ مکانی مجاز به هاب شدن نیست. یک هاب، انبار یا پالایشگاه بیفزایید یا ستون هاب یک مکان را «مجاز» کنید.</translation>
    </message>
    <message>
      <source>The plan must have %1 hubs, but only %2 may be hubs: %3. Lower count to %4, or set more sites' hub column to may.</source>
      <extracomment>netdesign/studies/hubs/rules.py: %1 = count; %2 = counted(len(may), 'site'); %3 = listing(may); %4 = len(may)</extracomment>
      <translation>طرح باید %L1 هاب داشته باشد، اما فقط %T2 مجاز به هاب شدن است: %S3. تعداد را به %L4 کاهش دهید یا ستون هاب مکان‌های بیشتری را «مجاز» کنید.</translation>
    </message>
    <message>
      <source>The plan must have %1, but %2 sites must be hubs: %3. Raise count to %4, or set some of their hub columns to may.</source>
      <extracomment>netdesign/studies/hubs/rules.py: %1 = counted(count, 'hub'); %2 = len(must); %3 = listing(must); %4 = len(must)</extracomment>
      <translation>طرح باید %T1 داشته باشد، اما %L2 مکان باید هاب باشند: %S3. تعداد را به %L4 برسانید یا ستون هاب برخی از آن‌ها را «مجاز» کنید.</translation>
    </message>
    <message>
      <source>row %1 joins the same two sites, and in this study a pipeline works both ways. Remove one of the rows, or keep it for other studies in its studies column.</source>
      <extracomment>netdesign/studies/hubs/rules.py: %1 = table.row_number(earlier)</extracomment>
      <translation>ردیف %L1 همین دو مکان را به هم می‌پیوندد و در این مطالعه خط لوله دوطرفه است. یکی از ردیف‌ها را حذف کنید یا در ستون مطالعه‌ها آن را ویژه مطالعه‌های دیگر کنید.</translation>
    </message>
    <message>
      <source>pipelines join hubs, and %1 may not be one, so this one goes unused. To use it, set the site's hub column to may.</source>
      <extracomment>netdesign/studies/hubs/rules.py: %1 = listing(barred)</extracomment>
      <translation>خطوط لوله هاب‌ها را به هم می‌پیوندند و %S1 مجاز به هاب شدن نیست؛ پس این خط بی‌استفاده می‌ماند. برای استفاده از آن، ستون هاب آن مکان را «مجاز» کنید.</translation>
    </message>
    <message>
      <source>build_per_km is blank, so a new pipeline costs nothing to build. Set it, or write 0.</source>
      <extracomment>netdesign/studies/hubs/rules.py</extracomment>
      <translation>هزینه هر کیلومتر خط لوله جدید خالی است؛ پس احداث آن رایگان به حساب می‌آید. آن را تعیین کنید یا صفر بنویسید.</translation>
    </message>
    <message>
      <source>hubs settings, New pipeline</source>
      <extracomment>netdesign/studies/hubs/rules.py</extracomment>
      <translation>تنظیمات هاب‌ها، خط لوله جدید</translation>
    </message>
    <message>
      <source>Hub</source>
      <extracomment>netdesign/studies/hubs/shown_tables.py</extracomment>
      <translation>هاب</translation>
    </message>
    <message>
      <source>Sites served</source>
      <extracomment>netdesign/studies/hubs/shown_tables.py</extracomment>
      <translation>مکان‌های زیر پوشش</translation>
    </message>
    <message>
      <source>Throughput</source>
      <extracomment>netdesign/studies/hubs/shown_tables.py</extracomment>
      <translation>مقدار عبوری</translation>
    </message>
    <message>
      <source>Fixed cost</source>
      <extracomment>netdesign/studies/hubs/shown_tables.py</extracomment>
      <translation>هزینه ثابت</translation>
    </message>
    <message>
      <source>Building</source>
      <extracomment>netdesign/studies/hubs/shown_tables.py</extracomment>
      <translation>احداث</translation>
    </message>
    <message>
      <source>Length from</source>
      <extracomment>netdesign/studies/hubs/shown_tables.py</extracomment>
      <translation>منبع طول</translation>
    </message>
    <message>
      <source>Supplier</source>
      <extracomment>netdesign/studies/hubs/shown_tables.py</extracomment>
      <translation>تأمین‌کننده</translation>
    </message>
    <message>
      <source>Customer</source>
      <extracomment>netdesign/studies/hubs/shown_tables.py</extracomment>
      <translation>مشتری</translation>
    </message>
    <message>
      <source>Volume</source>
      <extracomment>netdesign/studies/hubs/shown_tables.py</extracomment>
      <translation>حجم</translation>
    </message>
    <message>
      <source>Share of volume</source>
      <extracomment>netdesign/studies/hubs/shown_tables.py</extracomment>
      <translation>سهم از حجم</translation>
    </message>
    <message>
      <source>Share of cost</source>
      <extracomment>netdesign/studies/hubs/shown_tables.py</extracomment>
      <translation>سهم از هزینه</translation>
    </message>
    <message>
      <source>Share</source>
      <extracomment>netdesign/studies/hubs/shown_tables.py</extracomment>
      <translation>سهم</translation>
    </message>
    <message>
      <source>Who supplies whom</source>
      <extracomment>netdesign/studies/hubs/shown_tables.py</extracomment>
      <translation>تأمین‌کننده هر مشتری</translation>
    </message>
    <message>
      <source>only a site that may be a hub is one</source>
      <extracomment>netdesign/studies/hubs/today.py</extracomment>
      <translation>فقط مکانی هاب است که مجاز به هاب شدن باشد</translation>
    </message>
    <message>
      <source>trucks do not run between hubs</source>
      <extracomment>netdesign/studies/hubs/today.py</extracomment>
      <translation>نفتکش‌ها میان هاب‌ها رفت‌وآمد نمی‌کنند</translation>
    </message>
    <message>
      <source>a site is tied to one hub</source>
      <extracomment>netdesign/studies/hubs/today.py</extracomment>
      <translation>هر مکان به یک هاب تخصیص می‌یابد</translation>
    </message>
    <message>
      <source>Rests on starting values</source>
      <extracomment>netdesign/studies/reporting.py</extracomment>
      <translation>Rests on starting values</translation>
    </message>
    <message>
      <source>%1 Run the study again before you rely on it.</source>
      <extracomment>netdesign/studies/reporting.py: %1 = STALE</extracomment>
      <translation>%T1 پیش از تکیه بر آن، مطالعه را دوباره اجرا کنید.</translation>
    </message>
    <message>
      <source>The question</source>
      <extracomment>netdesign/studies/reporting.py</extracomment>
      <translation>پرسش</translation>
    </message>
    <message>
      <source>The recommendation</source>
      <extracomment>netdesign/studies/reporting.py</extracomment>
      <translation>پیشنهاد</translation>
    </message>
    <message>
      <source>How good the plan is</source>
      <extracomment>netdesign/studies/reporting.py</extracomment>
      <translation>کیفیت طرح</translation>
    </message>
    <message>
      <source>The plan on the map</source>
      <extracomment>netdesign/studies/reporting.py</extracomment>
      <translation>طرح روی نقشه</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <extracomment>netdesign/studies/reporting.py</extracomment>
      <translation>فرض‌ها</translation>
    </message>
    <message>
      <source>Data</source>
      <extracomment>netdesign/studies/reporting.py</extracomment>
      <translation>داده‌ها</translation>
    </message>
    <message>
      <source>%1. All other figures are from the project's tables and settings.</source>
      <extracomment>netdesign/studies/reporting.py: %1 = credits</extracomment>
      <translation>%T1. دیگر ارقام همگی از جدول‌ها و تنظیمات پروژه‌اند.</translation>
    </message>
    <message>
      <source>It breaks %1 of the study.</source>
      <extracomment>netdesign/studies/reporting.py: %1 = counted(broken, 'rule')</extracomment>
      <translation>%T1 از قواعد مطالعه را نقض می‌کند.</translation>
    </message>
    <message>
      <source>It keeps every rule of the study.</source>
      <extracomment>netdesign/studies/reporting.py</extracomment>
      <translation>همه قواعد مطالعه را رعایت می‌کند.</translation>
    </message>
    <message>
      <source>%1 rule</source>
      <extracomment>netdesign/studies/reporting.py: %1 = a count</extracomment>
      <translation>%L1 قاعده</translation>
    </message>
    <message>
      <source>%1 rules</source>
      <extracomment>netdesign/studies/reporting.py: %1 = a count</extracomment>
      <translation>%L1 قاعده</translation>
    </message>
    <message>
      <source>Beside the base</source>
      <extracomment>netdesign/studies/reporting.py</extracomment>
      <translation>در مقایسه با حالت پایه</translation>
    </message>
    <message>
      <source>the plan that comes nearest to the best value of each objective</source>
      <extracomment>netdesign/studies/reporting.py</extracomment>
      <translation>نزدیک‌ترین طرح به بهترین مقدار هر یک از هدف‌ها</translation>
    </message>
    <message>
      <source>plans that trade the objectives off, and this is number %1 of %2</source>
      <extracomment>netdesign/studies/reporting.py: %1 = shown.number + 1; %2 = len(run.plans)</extracomment>
      <translation>طرح‌هایی با موازنه میان هدف‌ها (این طرح، شماره %L1 از %L2 است)</translation>
    </message>
    <message>
      <source>the plan with the %1</source>
      <extracomment>netdesign/studies/reporting.py: %1 = describe_objective(run.objective).replace('Least', 'least')</extracomment>
      <translation>طرحی با %T1</translation>
    </message>
    <message>
      <source>Least</source>
      <extracomment>netdesign/studies/reporting.py</extracomment>
      <translation>کمترین</translation>
    </message>
    <message>
      <source>uncovered demand</source>
      <extracomment>netdesign/studies/reporting.py</extracomment>
      <translation>تقاضای تأمین‌نشده</translation>
    </message>
    <message>
      <source>is better in one objective without being worse in another</source>
      <extracomment>netdesign/studies/reporting.py</extracomment>
      <translation>بدون بدتر شدن در یک هدف، در هدفی دیگر بهتر نیست</translation>
    </message>
    <message>
      <source>is better</source>
      <extracomment>netdesign/studies/reporting.py</extracomment>
      <translation>بهتر از این نیست</translation>
    </message>
    <message>
      <source>It is proven that, with these inputs, no plan %1.</source>
      <extracomment>netdesign/studies/reporting.py: %1 = better</extracomment>
      <translation>ثابت شده است که با این ورودی‌ها هیچ طرحی %T1.</translation>
    </message>
    <message>
      <source>The plan is proven to be %1. A better one may exist within that margin.</source>
      <extracomment>netdesign/studies/reporting.py: %1 = describe_status(run)</extracomment>
      <translation>ثابت شده است که این طرح %T1 قرار دارد. ممکن است در همین فاصله طرح بهتری وجود داشته باشد.</translation>
    </message>
    <message>
      <source>It is the best that the search found in %1 s. A better one may exist.</source>
      <extracomment>netdesign/studies/reporting.py: %1 = readable(round(run.seconds))</extracomment>
      <translation>این بهترین طرحی است که جست‌وجو در %L1 ثانیه یافت. ممکن است طرح بهتری وجود داشته باشد.</translation>
    </message>
    <message>
      <source>The study looked for %1. %2</source>
      <extracomment>netdesign/studies/reporting.py: %1 = aim; %2 = verdict</extracomment>
      <translation>این مطالعه در پی %T1 بود. %T2</translation>
    </message>
    <message>
      <source>The workbook export has %1.</source>
      <extracomment>netdesign/studies/reporting.py: %1 = counted(rest, 'more row')</extracomment>
      <translation>خروجی اکسل %T1 دارد.</translation>
    </message>
    <message>
      <source>%1 more row</source>
      <extracomment>netdesign/studies/reporting.py: %1 = a count</extracomment>
      <translation>%L1 ردیف دیگر</translation>
    </message>
    <message>
      <source>%1 more rows</source>
      <extracomment>netdesign/studies/reporting.py: %1 = a count</extracomment>
      <translation>%L1 ردیف دیگر</translation>
    </message>
    <message>
      <source>Setting</source>
      <extracomment>netdesign/studies/reporting.py</extracomment>
      <translation>تنظیم</translation>
    </message>
    <message>
      <source>Meaning</source>
      <extracomment>netdesign/studies/reporting.py</extracomment>
      <translation>معنا</translation>
    </message>
    <message>
      <source>The scenario "%1" makes these changes: %2.</source>
      <extracomment>netdesign/studies/reporting.py: %1 = scenario.name; %2 = '; '.join(map(str, scenario.changes))</extracomment>
      <translation>سناریوی «%1» این تغییرات را اعمال می‌کند: %2.</translation>
    </message>
    <message>
      <source>The study %1%2</source>
      <extracomment>netdesign/studies/reporting.py: %1 = line[0].lower(); %2 = line[1:]</extracomment>
      <translation>The study %1%2</translation>
    </message>
    <message>
      <source>Depots and routes</source>
      <extracomment>netdesign/studies/routing/__init__.py</extracomment>
      <translation>انبارها و مسیرها</translation>
    </message>
    <message>
      <source>Which depots open, how do plants stock them, and what rounds do the trucks drive?</source>
      <extracomment>netdesign/studies/routing/__init__.py</extracomment>
      <translation>کدام انبارها دایر شوند، پالایشگاه‌ها چگونه آن‌ها را تأمین کنند، و نفتکش‌ها چه مسیرهایی را بپیمایند؟</translation>
    </message>
    <message>
      <source>Search for depots and routes together. With a few customers, prove the plan.</source>
      <extracomment>netdesign/studies/routing/__init__.py</extracomment>
      <translation>جست‌وجوی هم‌زمان انبارها و مسیرها، و اثبات بهینگی اگر مشتریان کم باشند.</translation>
    </message>
    <message>
      <source>The search alone, with no proof.</source>
      <extracomment>netdesign/studies/routing/__init__.py</extracomment>
      <translation>فقط جست‌وجو، بدون اثبات.</translation>
    </message>
    <message>
      <source>List every route and choose among them: for about ten customers at most.</source>
      <extracomment>netdesign/studies/routing/__init__.py</extracomment>
      <translation>برشمردن همه مسیرها و انتخاب از میان آن‌ها: برای حداکثر حدود ده مشتری.</translation>
    </message>
    <message>
      <source>Choose the depots without looking at routes, and then route: a baseline.</source>
      <extracomment>netdesign/studies/routing/__init__.py</extracomment>
      <translation>انتخاب انبارها بی‌توجه به مسیرها و سپس مسیریابی: مبنایی برای مقایسه.</translation>
    </message>
    <message>
      <source>Suggest depot sites</source>
      <extracomment>netdesign/studies/routing/__init__.py</extracomment>
      <translation>پیشنهاد مکان انبار</translation>
    </message>
    <message>
      <source>Open %1: %2.</source>
      <extracomment>netdesign/studies/routing/advice.py: %1 = counted(len(opened), 'depot'); %2 = names(run, opened)</extracomment>
      <translation>%T1 دایر شود: %S2.</translation>
    </message>
    <message>
      <source>Open no new depot.</source>
      <extracomment>netdesign/studies/routing/advice.py</extracomment>
      <translation>انبار جدیدی دایر نشود.</translation>
    </message>
    <message>
      <source>%1 depot</source>
      <extracomment>netdesign/studies/routing/advice.py: %1 = a count</extracomment>
      <translation>%L1 انبار</translation>
    </message>
    <message>
      <source>%1 depots</source>
      <extracomment>netdesign/studies/routing/advice.py: %1 = a count</extracomment>
      <translation>%L1 انبار</translation>
    </message>
    <message>
      <source>Deliver on %1 from %2, %3 km in all.</source>
      <extracomment>netdesign/studies/routing/advice.py: %1 = counted(len(routes), 'route'); %2 = counted(len(design(plan).sites), 'depot'); %3 = km</extracomment>
      <translation>توزیع در %T1 از %T2 و در مجموع با %L3 کیلومتر پیمایش انجام شود.</translation>
    </message>
    <message>
      <source>%1 route</source>
      <extracomment>netdesign/studies/routing/advice.py: %1 = a count</extracomment>
      <translation>%L1 مسیر</translation>
    </message>
    <message>
      <source>%1 routes</source>
      <extracomment>netdesign/studies/routing/advice.py: %1 = a count</extracomment>
      <translation>%L1 مسیر</translation>
    </message>
    <message>
      <source>This saves %1 over choosing the depots first and the routes afterwards.</source>
      <extracomment>netdesign/studies/routing/advice.py: %1 = share</extracomment>
      <translation>این طرح نسبت به انتخاب انبارها پیش از مسیرها %L1 صرفه‌جویی دارد.</translation>
    </message>
    <message>
      <source>The exact model lists every route, and here they are too many. Keep about ten customers.</source>
      <extracomment>netdesign/studies/routing/exact.py</extracomment>
      <translation>مدل دقیق همهٔ مسیرها را فهرست می‌کند و اینجا تعدادشان بیش از حد است. حدود ده مشتری نگه دارید.</translation>
    </message>
    <message>
      <source>No delivery vehicle has its home at a depot. Correct their home, or leave it blank.</source>
      <extracomment>netdesign/studies/routing/explain.py</extracomment>
      <translation>پایگاه هیچ وسیله توزیعی یک انبار نیست. پایگاه آن‌ها را اصلاح کنید یا خالی بگذارید.</translation>
    </message>
    <message>
      <source>No trunk vehicle can reach a depot from a plant. Raise its max_km, or correct its home.</source>
      <extracomment>netdesign/studies/routing/explain.py</extracomment>
      <translation>هیچ وسیله حمل عمده‌ای از پالایشگاه به انبار نمی‌رسد. بیشینه مسافت آن را بیشتر یا پایگاهش را اصلاح کنید.</translation>
    </message>
    <message>
      <source>The sites that are pinned to %1 need %2 %3, and it handles %4 %5. Remove a pin, or raise its capacity.</source>
      <extracomment>netdesign/studies/routing/explain.py: %1 = problem.depot_name(depot); %2 = readable(pinned[depot]); %3 = unit; %4 = readable(problem.depot_capacity[depot]); %5 = unit</extracomment>
      <translation>مکان‌هایی که به %S1 تخصیص ثابت دارند %L2 %T3 نیاز دارند و ظرفیت آن %L4 %T5 است. تخصیصی را بردارید یا ظرفیت را بیشتر کنید.</translation>
    </message>
    <message>
      <source>%1 is pinned to a depot without a vehicle or without stock. Change the pin.</source>
      <extracomment>netdesign/studies/routing/explain.py: %1 = problem.name(stop)</extracomment>
      <translation>%S1 به انباری تخصیص ثابت دارد که وسیله یا موجودی ندارد. تخصیص را تغییر دهید.</translation>
    </message>
    <message>
      <source>Give a lane to it its km, draw a road, or add a depot there.</source>
      <extracomment>netdesign/studies/routing/explain.py</extracomment>
      <translation>برای یکی از محورهای آن مسافت بدهید، جاده‌ای رسم کنید یا در آنجا انباری بیفزایید.</translation>
    </message>
    <message>
      <source>%1 cuts %2 off from every depot. %3</source>
      <extracomment>netdesign/studies/routing/explain.py: %1 = problem.distances.obstacle; %2 = name; %3 = remedy</extracomment>
      <translation>%T1 مکان %S2 را از همه انبارها جدا می‌کند. %T3</translation>
    </message>
    <message>
      <source>No vehicle can reach %1: the round trip from the nearest depot, %2, is %3 km and the longest range there is %4 km. Raise max_km or add a depot.</source>
      <extracomment>netdesign/studies/routing/explain.py: %1 = name; %2 = places[problem.depot_sites[depot]].name; %3 = readable(km.min()); %4 = readable(fleet.max_km[vehicles[depots == depot]].max())</extracomment>
      <translation>هیچ وسیله‌ای به %S1 نمی‌رسد: رفت‌وبرگشت از نزدیک‌ترین انبار، %S2، برابر %L3 کیلومتر است و بیشترین برد در آنجا %L4 کیلومتر. بیشینه مسافت را بیشتر کنید یا انباری بیفزایید.</translation>
    </message>
    <message>
      <source>%1 needs %2 %3 in one visit, and the depots and vehicles within reach handle %4 %5 at most. Raise a depot's capacity.</source>
      <extracomment>netdesign/studies/routing/explain.py: %1 = name; %2 = readable(quantity); %3 = unit; %4 = readable(room[possible].max()); %5 = unit</extracomment>
      <translation>%S1 در یک مراجعه %L2 %T3 نیاز دارد و انبارها و وسایل در دسترس حداکثر %L4 %T5 را پاسخ می‌دهند. ظرفیت یکی از انبارها را بیشتر کنید.</translation>
    </message>
    <message>
      <source>%1 closes at %2, and no vehicle can be there before %3. Widen its hours, open a depot earlier, or add a nearer depot.</source>
      <extracomment>netdesign/studies/routing/explain.py: %1 = name; %2 = clock(problem.closes[stop]); %3 = clock(arrival.min())</extracomment>
      <translation>%S1 ساعت %L2 می‌بندد و هیچ وسیله‌ای پیش از %L3 به آنجا نمی‌رسد. ساعت کار آن را بیشتر کنید، انباری را زودتر باز کنید یا انبار نزدیک‌تری بیفزایید.</translation>
    </message>
    <message>
      <source>No vehicle can serve %1 and be back before its depot closes. Keep a depot open later.</source>
      <extracomment>netdesign/studies/routing/explain.py: %1 = name</extracomment>
      <translation>هیچ وسیله‌ای نمی‌تواند به %S1 خدمت دهد و پیش از بسته شدن انبارش بازگردد. یکی از انبارها را تا دیرتر باز نگه دارید.</translation>
    </message>
    <message>
      <source>with %1</source>
      <extracomment>netdesign/studies/routing/explain.py: %1 = counted(int(routes), 'route')</extracomment>
      <translation>با %T1</translation>
    </message>
    <message>
      <source>from these depots</source>
      <extracomment>netdesign/studies/routing/explain.py</extracomment>
      <translation>از این انبارها</translation>
    </message>
    <message>
      <source>The %1 deliveries cannot all be made %2: they do not fit together within the capacities, ranges and opening hours, as each is made whole by one vehicle. Raise a vehicle's count or capacity, a depot's capacity, or the trunk fleet.</source>
      <extracomment>netdesign/studies/routing/explain.py: %1 = problem.deliveries; %2 = fleet</extracomment>
      <translation>انجام همه %L1 تحویل %T2 ممکن نیست: چون هر تحویل یکجا و با یک وسیله انجام می‌شود، با هم در ظرفیت‌ها، بردها و ساعت‌های کار نمی‌گنجند. تعداد یا ظرفیت یک وسیله، ظرفیت یک انبار یا ناوگان حمل عمده را بیشتر کنید.</translation>
    </message>
    <message>
      <source>a route can be driven</source>
      <extracomment>netdesign/studies/routing/plan.py</extracomment>
      <translation>مسیر قابل‌تردد است</translation>
    </message>
    <message>
      <source>a vehicle starts from its home</source>
      <extracomment>netdesign/studies/routing/plan.py</extracomment>
      <translation>وسیله از پایگاه خود حرکت می‌کند</translation>
    </message>
    <message>
      <source>a vehicle carries no more than its capacity</source>
      <extracomment>netdesign/studies/routing/plan.py</extracomment>
      <translation>وسیله بیش از ظرفیت خود حمل نمی‌کند</translation>
    </message>
    <message>
      <source>a route is within its vehicle's range</source>
      <extracomment>netdesign/studies/routing/plan.py</extracomment>
      <translation>مسیر در برد وسیله است</translation>
    </message>
    <message>
      <source>service starts within opening hours</source>
      <extracomment>netdesign/studies/routing/plan.py</extracomment>
      <translation>خدمت در ساعت کار آغاز می‌شود</translation>
    </message>
    <message>
      <source>there are routes, and none is empty</source>
      <extracomment>netdesign/studies/routing/plan.py</extracomment>
      <translation>مسیرهایی وجود دارد و هیچ‌کدام خالی نیست</translation>
    </message>
    <message>
      <source>each delivery is made once</source>
      <extracomment>netdesign/studies/routing/plan.py</extracomment>
      <translation>هر تحویل یک بار انجام می‌شود</translation>
    </message>
    <message>
      <source>no reversal shortens a route</source>
      <extracomment>netdesign/studies/routing/plan.py</extracomment>
      <translation>هیچ مسیری با وارونه شدن کوتاه‌تر نمی‌شود</translation>
    </message>
    <message>
      <source>no depot handles more than its capacity</source>
      <extracomment>netdesign/studies/routing/plan.py</extracomment>
      <translation>هیچ انباری بیش از ظرفیت خود کار نمی‌کند</translation>
    </message>
    <message>
      <source>as many depots are open as asked for</source>
      <extracomment>netdesign/studies/routing/plan.py</extracomment>
      <translation>تعداد انبارهای دایر همان تعداد خواسته‌شده است</translation>
    </message>
    <message>
      <source>trunk trips keep to their vehicle's range and home</source>
      <extracomment>netdesign/studies/routing/plan.py</extracomment>
      <translation>سفرهای حمل عمده با برد و پایگاه وسیله سازگارند</translation>
    </message>
    <message>
      <source>trips carry the stock</source>
      <extracomment>netdesign/studies/routing/plan.py</extracomment>
      <translation>سفرها موجودی لازم را می‌رسانند</translation>
    </message>
    <message>
      <source>the trunk fleet is large enough</source>
      <extracomment>netdesign/studies/routing/plan.py</extracomment>
      <translation>ناوگان حمل عمده کافی است</translation>
    </message>
    <message>
      <source>no plant ships more than it has</source>
      <extracomment>netdesign/studies/routing/plan.py</extracomment>
      <translation>هیچ پالایشگاهی بیش از موجودی خود نمی‌فرستد</translation>
    </message>
    <message>
      <source>each depot is stocked</source>
      <extracomment>netdesign/studies/routing/plan.py</extracomment>
      <translation>هر انبار تأمین می‌شود</translation>
    </message>
    <message>
      <source>trunk trips</source>
      <extracomment>netdesign/studies/routing/plan.py</extracomment>
      <translation>سفرهای حمل عمده</translation>
    </message>
    <message>
      <source>Routes</source>
      <extracomment>netdesign/studies/routing/present.py</extracomment>
      <translation>مسیرها</translation>
    </message>
    <message>
      <source>over choosing depots first</source>
      <extracomment>netdesign/studies/routing/present.py</extracomment>
      <translation>نسبت به انتخاب جداگانه انبارها</translation>
    </message>
    <message>
      <source>%1 by %2: %3 %4</source>
      <extracomment>netdesign/studies/routing/present.py: %1 = counted(row['trips'], 'trip'); %2 = row['vehicle']; %3 = readable(row['quantity']); %4 = run.settings['unit']</extracomment>
      <translation>%T1 با %2: %L3 %T4</translation>
    </message>
    <message>
      <source>%1 trip</source>
      <extracomment>netdesign/studies/routing/present.py: %1 = a count</extracomment>
      <translation>%L1 سفر</translation>
    </message>
    <message>
      <source>%1 trips</source>
      <extracomment>netdesign/studies/routing/present.py: %1 = a count</extracomment>
      <translation>%L1 سفر</translation>
    </message>
    <message>
      <source>, %1 to %2</source>
      <extracomment>netdesign/studies/routing/present.py: %1 = clock(row['leaves']); %2 = clock(row['returns'])</extracomment>
      <translation>، از %L1 تا %L2</translation>
    </message>
    <message>
      <source>%1. %2: %3 %4 at %5</source>
      <extracomment>netdesign/studies/routing/present.py: %1 = stop['stop']; %2 = run.place[stop['site']].name; %3 = readable(stop['quantity']); %4 = unit; %5 = clock(stop['time'])</extracomment>
      <translation>%L1. %S2: %L3 %T4 در ساعت %L5</translation>
    </message>
    <message>
      <source>Route %1 from %2</source>
      <extracomment>netdesign/studies/routing/present.py: %1 = row['route']; %2 = run.place[row['depot']].name</extracomment>
      <translation>مسیر %L1 از %S2</translation>
    </message>
    <message>
      <source>%1: %2 %3, %4 km%5</source>
      <extracomment>netdesign/studies/routing/present.py: %1 = row['vehicle']; %2 = readable(row['load']); %3 = unit; %4 = readable(row['km']); %5 = hours</extracomment>
      <translation>%1: %L2 %T3، %L4 کیلومتر%T5</translation>
    </message>
    <message>
      <source>Route, with numbered stops</source>
      <extracomment>netdesign/studies/routing/present.py</extracomment>
      <translation>مسیر، با شماره توقف‌ها</translation>
    </message>
    <message>
      <source>Delivery routes</source>
      <extracomment>netdesign/studies/routing/present.py</extracomment>
      <translation>مسیرهای توزیع</translation>
    </message>
    <message>
      <source>Depot, always open</source>
      <extracomment>netdesign/studies/routing/present.py</extracomment>
      <translation>انبار همیشه دایر</translation>
    </message>
    <message>
      <source>Depot, opened by the plan</source>
      <extracomment>netdesign/studies/routing/present.py</extracomment>
      <translation>انبار دایرشده در طرح</translation>
    </message>
    <message>
      <source>Stop %1 of route %2</source>
      <extracomment>netdesign/studies/routing/present.py: %1 = stop['stop']; %2 = stop['route']</extracomment>
      <translation>توقف %L1 از مسیر %L2</translation>
    </message>
    <message>
      <source>%1, carrying %2 %3</source>
      <extracomment>netdesign/studies/routing/present.py: %1 = counted(row['routes'], 'route'); %2 = readable(row['load']); %3 = run.settings['unit']</extracomment>
      <translation>%T1، با حمل %L2 %T3</translation>
    </message>
    <message>
      <source>Not opened</source>
      <extracomment>netdesign/studies/routing/present.py</extracomment>
      <translation>دایر نشده</translation>
    </message>
    <message>
      <source>How many depots are open, or auto for the best number.</source>
      <extracomment>netdesign/studies/routing/rules.py</extracomment>
      <translation>تعداد انبارهای دایر، یا auto برای یافتن بهترین تعداد.</translation>
    </message>
    <message>
      <source>Open depots</source>
      <extracomment>netdesign/studies/routing/rules.py</extracomment>
      <translation>انبارهای دایر</translation>
    </message>
    <message>
      <source>The one product to plan for.</source>
      <extracomment>netdesign/studies/routing/rules.py</extracomment>
      <translation>تنها فرآورده‌ای که برای آن برنامه‌ریزی می‌شود.</translation>
    </message>
    <message>
      <source>all together</source>
      <extracomment>netdesign/studies/routing/rules.py</extracomment>
      <translation>همه با هم</translation>
    </message>
    <message>
      <source>%1 is neither a depot nor a plant that stocks one</source>
      <extracomment>netdesign/studies/routing/rules.py: %1 = source.name</extracomment>
      <translation>%S1 نه انبار است و نه پالایشگاهی که انباری را تأمین کند</translation>
    </message>
    <message>
      <source>Name one of the products, or leave it blank.</source>
      <extracomment>netdesign/studies/routing/rules.py</extracomment>
      <translation>یکی از فرآورده‌ها را نام ببرید یا آن را خالی بگذارید.</translation>
    </message>
    <message>
      <source>there is no product "%1". %2</source>
      <extracomment>netdesign/studies/routing/rules.py: %1 = product; %2 = remedy</extracomment>
      <translation>فرآورده «%1» وجود ندارد. %T2</translation>
    </message>
    <message>
      <source>routing settings, Product</source>
      <extracomment>netdesign/studies/routing/rules.py</extracomment>
      <translation>تنظیمات مسیریابی، فرآورده</translation>
    </message>
    <message>
      <source>routes start at depots, and there is none. Place one, or have some suggested.</source>
      <extracomment>netdesign/studies/routing/rules.py</extracomment>
      <translation>مسیرها از انبار آغاز می‌شوند و انباری وجود ندارد. انباری بگذارید یا از برنامه پیشنهاد بخواهید.</translation>
    </message>
    <message>
      <source>there is no delivery vehicle. Add a row with the role delivery, or a starting fleet.</source>
      <extracomment>netdesign/studies/routing/rules.py</extracomment>
      <translation>وسیله توزیعی وجود ندارد. ردیفی با نقش «توزیع» یا ناوگان اولیه بیفزایید.</translation>
    </message>
    <message>
      <source>sites have opening hours, so it needs a speed. Fill it in.</source>
      <extracomment>netdesign/studies/routing/rules.py</extracomment>
      <translation>مکان‌ها ساعت کار دارند؛ پس سرعت آن لازم است. آن را بنویسید.</translation>
    </message>
    <message>
      <source>%1 is no depot, so this vehicle goes unused.</source>
      <extracomment>netdesign/studies/routing/rules.py: %1 = row['home']</extracomment>
      <translation>%1 انبار نیست؛ پس این وسیله بی‌استفاده می‌ماند.</translation>
    </message>
    <message>
      <source>loads mix all products, so this vehicle goes unused. To use it, set the study's product.</source>
      <extracomment>netdesign/studies/routing/rules.py</extracomment>
      <translation>بارها همه فرآورده‌ها را با هم دارند؛ پس این وسیله بی‌استفاده می‌ماند. برای استفاده از آن، فرآورده مطالعه را تعیین کنید.</translation>
    </message>
    <message>
      <source>%1 must be open, but the project has %2, of which %3 exist and are always open. Change depot_count, or add candidates or switch depots off.</source>
      <extracomment>netdesign/studies/routing/rules.py: %1 = counted(count, 'depot'); %2 = len(sites); %3 = existing</extracomment>
      <translation>%T1 باید دایر باشد، اما پروژه %L2 انبار دارد که %L3 تای آن‌ها موجود و همیشه دایرند. تعداد انبارها را تغییر دهید، انبار پیشنهادی بیفزایید یا انبارهایی را غیرفعال کنید.</translation>
    </message>
    <message>
      <source>it takes %1 deliveries of at most %2 %3, and the study plans up to %4. Give it one day's demand: the studies column keeps other rows for other studies.</source>
      <extracomment>netdesign/studies/routing/rules.py: %1 = deliveries; %2 = readable(largest); %3 = unit; %4 = MOST_DELIVERIES</extracomment>
      <translation>به %L1 تحویلِ حداکثر %L2 %T3 نیاز دارد و این مطالعه حداکثر %L4 تحویل را برنامه‌ریزی می‌کند. تقاضای یک روز را بدهید؛ با ستون مطالعه‌ها می‌توان ردیف‌های دیگر را ویژه مطالعه‌های دیگر کرد.</translation>
    </message>
    <message>
      <source>The delivery fleet carries</source>
      <extracomment>netdesign/studies/routing/rules.py</extracomment>
      <translation>ظرفیت ناوگان توزیع</translation>
    </message>
    <message>
      <source>Raise a vehicle's count or capacity</source>
      <extracomment>netdesign/studies/routing/rules.py</extracomment>
      <translation>تعداد یا ظرفیت یکی از وسایل را بیشتر کنید</translation>
    </message>
    <message>
      <source>The depots that can be open handle</source>
      <extracomment>netdesign/studies/routing/rules.py</extracomment>
      <translation>ظرفیت انبارهایی که می‌توانند دایر باشند</translation>
    </message>
    <message>
      <source>Raise a depot's capacity, or open more</source>
      <extracomment>netdesign/studies/routing/rules.py</extracomment>
      <translation>ظرفیت یکی از انبارها را بیشتر یا انبارهای بیشتری دایر کنید</translation>
    </message>
    <message>
      <source>The plants supply</source>
      <extracomment>netdesign/studies/routing/rules.py</extracomment>
      <translation>عرضه پالایشگاه‌ها</translation>
    </message>
    <message>
      <source>Add supply</source>
      <extracomment>netdesign/studies/routing/rules.py</extracomment>
      <translation>عرضه بیفزایید</translation>
    </message>
    <message>
      <source>The trunk fleet carries</source>
      <extracomment>netdesign/studies/routing/rules.py</extracomment>
      <translation>ظرفیت ناوگان حمل عمده</translation>
    </message>
    <message>
      <source>Add vehicles with the role trunk</source>
      <extracomment>netdesign/studies/routing/rules.py</extracomment>
      <translation>وسایلی با نقش «حمل عمده» بیفزایید</translation>
    </message>
    <message>
      <source>%1 %2 %3, which is %4 %5 short of the demand of %6 %7. %8.</source>
      <extracomment>netdesign/studies/routing/rules.py: %1 = subject; %2 = readable(quantity); %3 = unit; %4 = readable(total - quantity); %5 = unit; %6 = readable(total); %7 = unit; %8 = remedy</extracomment>
      <translation>%T1 %L2 %T3 است، یعنی %L4 %T5 کمتر از تقاضای %L6 %T7. %T8.</translation>
    </message>
    <message>
      <source>All the depots exist, so all stay open and are paid for. Make them candidates to have them chosen.</source>
      <extracomment>netdesign/studies/routing/session.py</extracomment>
      <translation>همه انبارها موجودند، پس همه باز می‌مانند و هزینه‌شان پرداخت می‌شود. برای انتخاب از میان آن‌ها، وضعیتشان را پیشنهادی کنید.</translation>
    </message>
    <message>
      <source>The demand of %1 is more than a vehicle carries, and was cut into full loads and a remainder.</source>
      <extracomment>netdesign/studies/routing/session.py: %1 = cut</extracomment>
      <translation>تقاضای %S1 بیش از ظرفیت یک وسیله است و به چند بار کامل و یک باقی‌مانده تقسیم شد.</translation>
    </message>
    <message>
      <source>Route</source>
      <extracomment>netdesign/studies/routing/shown_tables.py</extracomment>
      <translation>مسیر</translation>
    </message>
    <message>
      <source>Vehicle</source>
      <extracomment>netdesign/studies/routing/shown_tables.py</extracomment>
      <translation>وسیله</translation>
    </message>
    <message>
      <source>Load</source>
      <extracomment>netdesign/studies/routing/shown_tables.py</extracomment>
      <translation>بار</translation>
    </message>
    <message>
      <source>Leaves</source>
      <extracomment>netdesign/studies/routing/shown_tables.py</extracomment>
      <translation>حرکت</translation>
    </message>
    <message>
      <source>Returns</source>
      <extracomment>netdesign/studies/routing/shown_tables.py</extracomment>
      <translation>بازگشت</translation>
    </message>
    <message>
      <source>Stops</source>
      <extracomment>netdesign/studies/routing/shown_tables.py</extracomment>
      <translation>توقف‌ها</translation>
    </message>
    <message>
      <source>Service starts</source>
      <extracomment>netdesign/studies/routing/shown_tables.py</extracomment>
      <translation>آغاز خدمت</translation>
    </message>
    <message>
      <source>Trips</source>
      <extracomment>netdesign/studies/routing/shown_tables.py</extracomment>
      <translation>سفرها</translation>
    </message>
    <message>
      <source>Design</source>
      <extracomment>netdesign/studies/routing/shown_tables.py</extracomment>
      <translation>شیوه طراحی</translation>
    </message>
    <message>
      <source>Imbalance</source>
      <extracomment>netdesign/studies/routing/shown_tables.py</extracomment>
      <translation>عدم توازن</translation>
    </message>
    <message>
      <source>Legs and risk</source>
      <extracomment>netdesign/studies/routing/shown_tables.py</extracomment>
      <translation>قطعه‌ها و ریسک</translation>
    </message>
    <message>
      <source>Depots are suggested from where the demand lies. Give some sites a demand first.</source>
      <extracomment>netdesign/studies/routing/suggest.py</extracomment>
      <translation>انبارها بر پایه پراکندگی تقاضا پیشنهاد می‌شوند. نخست برای چند مکان تقاضا بنویسید.</translation>
    </message>
    <message>
      <source>depots first, then routes</source>
      <extracomment>netdesign/studies/routing/tables.py</extracomment>
      <translation>نخست انبارها، سپس مسیرها</translation>
    </message>
    <message>
      <source>depots and routes together</source>
      <extracomment>netdesign/studies/routing/tables.py</extracomment>
      <translation>انبارها و مسیرها با هم</translation>
    </message>
    <message>
      <source>a route has one depot</source>
      <extracomment>netdesign/studies/routing/today.py</extracomment>
      <translation>هر مسیر یک انبار دارد</translation>
    </message>
    <message>
      <source>only a site with demand is visited, and once</source>
      <extracomment>netdesign/studies/routing/today.py</extracomment>
      <translation>فقط مکان دارای تقاضا بازدید می‌شود، آن هم یک بار</translation>
    </message>
    <message>
      <source>a route uses a delivery vehicle</source>
      <extracomment>netdesign/studies/routing/today.py</extracomment>
      <translation>هر مسیر از یک وسیله توزیع استفاده می‌کند</translation>
    </message>
    <message>
      <source>The plan saves %1 on today's network, which is %2 of its cost.</source>
      <extracomment>netdesign/studies/saving.py: %1 = amount; %2 = share</extracomment>
      <translation>این طرح نسبت به شبکه کنونی %T1 صرفه‌جویی دارد، یعنی %L2 هزینه آن.</translation>
    </message>
    <message>
      <source>The plan costs %1 more than today's network, which is %2 of its cost.</source>
      <extracomment>netdesign/studies/saving.py: %1 = amount; %2 = share</extracomment>
      <translation>هزینه این طرح %T1 بیشتر از شبکه کنونی است، یعنی %L2 هزینه آن.</translation>
    </message>
    <message>
      <source>The plan costs the same as today's network.</source>
      <extracomment>netdesign/studies/saving.py</extracomment>
      <translation>هزینه این طرح با شبکه کنونی برابر است.</translation>
    </message>
    <message>
      <source>Today's network breaks %1 that the plan keeps.</source>
      <extracomment>netdesign/studies/saving.py: %1 = counted(len(broken), 'rule')</extracomment>
      <translation>شبکه کنونی %T1 را نقض می‌کند که این طرح رعایت می‌کند.</translation>
    </message>
    <message>
      <source>Today</source>
      <extracomment>netdesign/studies/saving.py</extracomment>
      <translation>وضع موجود</translation>
    </message>
    <message>
      <source>The plan</source>
      <extracomment>netdesign/studies/saving.py</extracomment>
      <translation>طرح</translation>
    </message>
    <message>
      <source>Saving on today</source>
      <extracomment>netdesign/studies/saving.py</extracomment>
      <translation>صرفه‌جویی نسبت به وضع موجود</translation>
    </message>
    <message>
      <source>Figure</source>
      <extracomment>netdesign/studies/saving.py</extracomment>
      <translation>شاخص</translation>
    </message>
    <message>
      <source>Rule</source>
      <extracomment>netdesign/studies/saving.py</extracomment>
      <translation>قاعده</translation>
    </message>
    <message>
      <source>Cases</source>
      <extracomment>netdesign/studies/saving.py</extracomment>
      <translation>موارد</translation>
    </message>
    <message>
      <source>Where</source>
      <extracomment>netdesign/studies/saving.py</extracomment>
      <translation>محل</translation>
    </message>
    <message>
      <source>Broken rules</source>
      <extracomment>netdesign/studies/saving.py</extracomment>
      <translation>قواعد نقض‌شده</translation>
    </message>
    <message>
      <source>LNG shipping</source>
      <extracomment>netdesign/studies/shipping/__init__.py</extracomment>
      <translation>حمل دریایی LNG</translation>
    </message>
    <message>
      <source>Which ships feed which shuttle tankers, and where and when does each shuttle unload?</source>
      <extracomment>netdesign/studies/shipping/__init__.py</extracomment>
      <translation>کدام کشتی‌ها کدام شاتل‌ها را تغذیه کنند، و هر شاتل کجا و چه زمانی تخلیه کند؟</translation>
    </message>
    <message>
      <source>The search and its bound, without the exact model.</source>
      <extracomment>netdesign/studies/shipping/__init__.py</extracomment>
      <translation>جست‌وجو و کران آن، بدون مدل دقیق.</translation>
    </message>
    <message>
      <source>The exact model alone: for about four shuttles and ten days.</source>
      <extracomment>netdesign/studies/shipping/__init__.py</extracomment>
      <translation>فقط مدل دقیق: برای حدود چهار شاتل و ده روز.</translation>
    </message>
    <message>
      <source>Sail %1 from %2. Their cargo goes on in %3 from %4.</source>
      <extracomment>netdesign/studies/shipping/advice.py: %1 = counted(len(voyages), 'ship'); %2 = names(run, (row['from'] for row in voyages)); %3 = counted(len(tours), 'shuttle'); %4 = names(run, (row['home'] for row in tours))</extracomment>
      <translation>%T1 از %S2 اعزام شود. محموله آن‌ها با %T3 از %S4 به مقصد می‌رسد.</translation>
    </message>
    <message>
      <source>%1 ship</source>
      <extracomment>netdesign/studies/shipping/advice.py: %1 = a count</extracomment>
      <translation>%L1 کشتی</translation>
    </message>
    <message>
      <source>%1 ships</source>
      <extracomment>netdesign/studies/shipping/advice.py: %1 = a count</extracomment>
      <translation>%L1 کشتی</translation>
    </message>
    <message>
      <source>%1 shuttle</source>
      <extracomment>netdesign/studies/shipping/advice.py: %1 = a count</extracomment>
      <translation>%L1 شاتل</translation>
    </message>
    <message>
      <source>%1 shuttles</source>
      <extracomment>netdesign/studies/shipping/advice.py: %1 = a count</extracomment>
      <translation>%L1 شاتل</translation>
    </message>
    <message>
      <source>Expect a shortage at %1.</source>
      <extracomment>netdesign/studies/shipping/advice.py: %1 = names(run, (row['port'] for row in short))</extracomment>
      <translation>در %S1 کمبود پیش‌بینی می‌شود.</translation>
    </message>
    <message>
      <source>Sail no vessel.</source>
      <extracomment>netdesign/studies/shipping/advice.py</extracomment>
      <translation>هیچ شناوری اعزام نشود.</translation>
    </message>
    <message>
      <source>No port goes short.</source>
      <extracomment>netdesign/studies/shipping/advice.py</extracomment>
      <translation>هیچ بندری دچار کمبود نمی‌شود.</translation>
    </message>
    <message>
      <source>%1 ends day 1 above its capacity with no delivery at all. Lower its initial stock.</source>
      <extracomment>netdesign/studies/shipping/explain.py: %1 = place.name</extracomment>
      <translation>موجودی %S1 در پایان روز نخست، بدون هیچ تحویلی، بیش از ظرفیت است. موجودی اولیه آن را کمتر کنید.</translation>
    </message>
    <message>
      <source>%1 %2 on board</source>
      <extracomment>netdesign/studies/shipping/overlay.py: %1 = readable(leg['load']); %2 = run.settings['unit']</extracomment>
      <translation>با %L1 %T2 بار</translation>
    </message>
    <message>
      <source>Empty</source>
      <extracomment>netdesign/studies/shipping/overlay.py</extracomment>
      <translation>خالی</translation>
    </message>
    <message>
      <source>%1 → %2, %3 km</source>
      <extracomment>netdesign/studies/shipping/overlay.py: %1 = run.place[leg['from']].name; %2 = run.place[leg['to']].name; %3 = readable(leg['km'])</extracomment>
      <translation>%S1 ← %S2، %L3 کیلومتر</translation>
    </message>
    <message>
      <source>Leaves on day %1, arrives on day %2</source>
      <extracomment>netdesign/studies/shipping/overlay.py: %1 = leg['leaves']; %2 = leg['arrives']</extracomment>
      <translation>حرکت در %D1، رسیدن در %D2</translation>
    </message>
    <message>
      <source>Ships' voyages</source>
      <extracomment>netdesign/studies/shipping/overlay.py</extracomment>
      <translation>سفرهای کشتی‌ها</translation>
    </message>
    <message>
      <source>Voyages</source>
      <extracomment>netdesign/studies/shipping/overlay.py</extracomment>
      <translation>سفرهای دریایی</translation>
    </message>
    <message>
      <source>Shuttles' tours, a colour each</source>
      <extracomment>netdesign/studies/shipping/overlay.py</extracomment>
      <translation>گشت شاتل‌ها، هرکدام یک رنگ</translation>
    </message>
    <message>
      <source>Sailing home empty</source>
      <extracomment>netdesign/studies/shipping/overlay.py</extracomment>
      <translation>بازگشت بدون بار</translation>
    </message>
    <message>
      <source>Shuttle tours</source>
      <extracomment>netdesign/studies/shipping/overlay.py</extracomment>
      <translation>گشت‌های شاتل</translation>
    </message>
    <message>
      <source>Vessels</source>
      <extracomment>netdesign/studies/shipping/overlay.py</extracomment>
      <translation>شناورها</translation>
    </message>
    <message>
      <source>Vessel, loaded</source>
      <extracomment>netdesign/studies/shipping/overlay.py</extracomment>
      <translation>شناور با بار</translation>
    </message>
    <message>
      <source>Vessel, empty</source>
      <extracomment>netdesign/studies/shipping/overlay.py</extracomment>
      <translation>شناور خالی</translation>
    </message>
    <message>
      <source>Closing stock: %1 %2</source>
      <extracomment>netdesign/studies/shipping/overlay.py: %1 = readable(row['closing'][(day or 0) - 1]); %2 = self._unit</extracomment>
      <translation>موجودی پایان روز: %L1 %T2</translation>
    </message>
    <message>
      <source>Day %1: %2 lands %3 %4</source>
      <extracomment>netdesign/studies/shipping/overlay.py: %1 = row['day']; %2 = vessel_of(row); %3 = readable(row['quantity']); %4 = self._unit</extracomment>
      <translation>%D1: تخلیه %L3 %T4 از %2</translation>
    </message>
    <message>
      <source>Day %1: short of %2 %3</source>
      <extracomment>netdesign/studies/shipping/overlay.py: %1 = row['day']; %2 = readable(row['quantity']); %3 = self._unit</extracomment>
      <translation>%D1: کمبود %L2 %T3</translation>
    </message>
    <message>
      <source>Day %1: %2 loads %3 %4</source>
      <extracomment>netdesign/studies/shipping/overlay.py: %1 = row['day']; %2 = vessel_of(row); %3 = readable(row['quantity']); %4 = self._unit</extracomment>
      <translation>%D1: بارگیری %L3 %T4 در %2</translation>
    </message>
    <message>
      <source>Day %1: %2 feeds %3 %4</source>
      <extracomment>netdesign/studies/shipping/overlay.py: %1 = row['arrives']; %2 = vessel_of(row); %3 = row['shuttle']; %4 = row['shuttle_unit']</extracomment>
      <translation>%D1: انتقال بار از %2 به %3 %4</translation>
    </message>
    <message>
      <source>Port with demand</source>
      <extracomment>netdesign/studies/shipping/overlay.py</extracomment>
      <translation>بندر دارای تقاضا</translation>
    </message>
    <message>
      <source>a shuttle sails if and only if it is loaded</source>
      <extracomment>netdesign/studies/shipping/plan.py</extracomment>
      <translation>شاتل تنها و تنها وقتی حرکت می‌کند که بار داشته باشد</translation>
    </message>
    <message>
      <source>each call can be reached within the horizon</source>
      <extracomment>netdesign/studies/shipping/plan.py</extracomment>
      <translation>هر پهلوگیری در طول افق شدنی است</translation>
    </message>
    <message>
      <source>a shuttle lands all that it took</source>
      <extracomment>netdesign/studies/shipping/plan.py</extracomment>
      <translation>شاتل همه بار خود را تخلیه می‌کند</translation>
    </message>
    <message>
      <source>no drop is below min_drop</source>
      <extracomment>netdesign/studies/shipping/plan.py</extracomment>
      <translation>هیچ تخلیه‌ای از کمینه تخلیه کمتر نیست</translation>
    </message>
    <message>
      <source>each drop is whole</source>
      <extracomment>netdesign/studies/shipping/plan.py</extracomment>
      <translation>هر تخلیه یک محموله کامل است</translation>
    </message>
    <message>
      <source>a shuttle leaves after its ships come</source>
      <extracomment>netdesign/studies/shipping/plan.py</extracomment>
      <translation>شاتل پس از رسیدن کشتی‌هایش حرکت می‌کند</translation>
    </message>
    <message>
      <source>calls are as many days apart as the sailing takes</source>
      <extracomment>netdesign/studies/shipping/plan.py</extracomment>
      <translation>فاصله پهلوگیری‌ها به اندازه زمان دریانوردی است</translation>
    </message>
    <message>
      <source>ships lift no more than the supply</source>
      <extracomment>netdesign/studies/shipping/plan.py</extracomment>
      <translation>کشتی‌ها بیش از عرضه بار نمی‌گیرند</translation>
    </message>
    <message>
      <source>each port has berths enough</source>
      <extracomment>netdesign/studies/shipping/plan.py</extracomment>
      <translation>هر بندر اسکله کافی دارد</translation>
    </message>
    <message>
      <source>Demand met</source>
      <extracomment>netdesign/studies/shipping/present.py</extracomment>
      <translation>تقاضای برآورده</translation>
    </message>
    <message>
      <source>Shipped</source>
      <extracomment>netdesign/studies/shipping/present.py</extracomment>
      <translation>حمل‌شده</translation>
    </message>
    <message>
      <source>Ships</source>
      <extracomment>netdesign/studies/shipping/present.py</extracomment>
      <translation>کشتی‌ها</translation>
    </message>
    <message>
      <source>Shuttles</source>
      <extracomment>netdesign/studies/shipping/present.py</extracomment>
      <translation>شاتل‌ها</translation>
    </message>
    <message>
      <source>Shortage by cause</source>
      <extracomment>netdesign/studies/shipping/present.py</extracomment>
      <translation>کمبود به تفکیک علت</translation>
    </message>
    <message>
      <source>%1 port</source>
      <extracomment>netdesign/studies/shipping/present.py: %1 = a count</extracomment>
      <translation>%L1 بندر</translation>
    </message>
    <message>
      <source>%1 ports</source>
      <extracomment>netdesign/studies/shipping/present.py: %1 = a count</extracomment>
      <translation>%L1 بندر</translation>
    </message>
    <message>
      <source>Shortage</source>
      <extracomment>netdesign/studies/shipping/present.py</extracomment>
      <translation>کمبود</translation>
    </message>
    <message>
      <source>Stock and shortage (%1)</source>
      <extracomment>netdesign/studies/shipping/present.py: %1 = run.settings['unit']</extracomment>
      <translation>موجودی و کمبود (%T1)</translation>
    </message>
    <message>
      <source>Call</source>
      <extracomment>netdesign/studies/shipping/present.py</extracomment>
      <translation>پهلوگیری</translation>
    </message>
    <message>
      <source>it sails full, and no shuttle can take its whole load</source>
      <extracomment>netdesign/studies/shipping/reasons.py</extracomment>
      <translation>با بار کامل حرکت می‌کند و هیچ شاتلی گنجایش همه بار آن را ندارد</translation>
    </message>
    <message>
      <source>it sails full, and its port's supply is less than its load</source>
      <extracomment>netdesign/studies/shipping/reasons.py</extracomment>
      <translation>با بار کامل حرکت می‌کند و عرضه بندرش از بار آن کمتر است</translation>
    </message>
    <message>
      <source>no anchorage with a shuttle for its load is within its range by sea</source>
      <extracomment>netdesign/studies/shipping/reasons.py</extracomment>
      <translation>هیچ لنگرگاهی با شاتل مناسب بار آن در برد دریایی‌اش نیست</translation>
    </message>
    <message>
      <source>each anchorage with a shuttle for its load is pinned to another port, or out of its range</source>
      <extracomment>netdesign/studies/shipping/reasons.py</extracomment>
      <translation>هر لنگرگاهی که شاتلی برای بارش دارد، به بندر دیگری تخصیص ثابت دارد یا بیرون از برد آن است</translation>
    </message>
    <message>
      <source>it reaches no anchorage in time for a call within the horizon</source>
      <extracomment>netdesign/studies/shipping/reasons.py</extracomment>
      <translation>به هیچ لنگرگاهی آن‌قدر زود نمی‌رسد که پهلوگیری در طول افق ممکن باشد</translation>
    </message>
    <message>
      <source>The ship %1 cannot be used: %2.</source>
      <extracomment>netdesign/studies/shipping/reasons.py: %1 = ship['id']; %2 = why</extracomment>
      <translation>کشتی %1 قابل‌استفاده نیست: %T2.</translation>
    </message>
    <message>
      <source>No vessel can arrive before day %1. Give it more initial stock.</source>
      <extracomment>netdesign/studies/shipping/reasons.py: %1 = open_days[0]</extracomment>
      <translation>هیچ شناوری پیش از %D1 نمی‌رسد. موجودی اولیه آن را بیشتر کنید.</translation>
    </message>
    <message>
      <source>Its storage is full on day %1, so the last call could land no more.</source>
      <extracomment>netdesign/studies/shipping/reasons.py: %1 = full[-1]</extracomment>
      <translation>مخزن آن در %D1 پر است و آخرین پهلوگیری نمی‌توانست بیشتر تخلیه کند.</translation>
    </message>
    <message>
      <source>It has no berth.</source>
      <extracomment>netdesign/studies/shipping/reasons.py</extracomment>
      <translation>اسکله ندارد.</translation>
    </message>
    <message>
      <source>Its storage cannot take the smallest drop. Lower min_drop.</source>
      <extracomment>netdesign/studies/shipping/reasons.py</extracomment>
      <translation>مخزن آن گنجایش کمینه تخلیه را ندارد. کمینه تخلیه را کمتر کنید.</translation>
    </message>
    <message>
      <source>No port's supply fills a ship.</source>
      <extracomment>netdesign/studies/shipping/reasons.py</extracomment>
      <translation>عرضه هیچ بندری یک کشتی را پر نمی‌کند.</translation>
    </message>
    <message>
      <source>No loaded vessel can arrive in time from a site that it is pinned to. Change the pin.</source>
      <extracomment>netdesign/studies/shipping/reasons.py</extracomment>
      <translation>هیچ شناور بارداری از مکانی که به آن تخصیص ثابت دارد به‌موقع نمی‌رسد. تخصیص ثابت را تغییر دهید.</translation>
    </message>
    <message>
      <source>No vessel can arrive: the land parts it from every anchorage. Check its position.</source>
      <extracomment>netdesign/studies/shipping/reasons.py</extracomment>
      <translation>هیچ شناوری نمی‌رسد: خشکی آن را از همه لنگرگاه‌ها جدا می‌کند. موقعیت آن را بررسی کنید.</translation>
    </message>
    <message>
      <source>No loaded vessel can arrive within the horizon and its range.</source>
      <extracomment>netdesign/studies/shipping/reasons.py</extracomment>
      <translation>هیچ شناور باردار در طول افق و در حد برد خود به آن نمی‌رسد.</translation>
    </message>
    <message>
      <source>Every ship that could bring it in time sails already. Add a ship.</source>
      <extracomment>netdesign/studies/shipping/reasons.py</extracomment>
      <translation>همه کشتی‌هایی که می‌توانستند به‌موقع برسانند در سفرند. کشتی بیفزایید.</translation>
    </message>
    <message>
      <source>The supply left at %1 fills no ship.</source>
      <extracomment>netdesign/studies/shipping/reasons.py: %1 = listing(list(names), 3)</extracomment>
      <translation>عرضه باقی‌مانده در %S1 هیچ کشتی‌ای را پر نمی‌کند.</translation>
    </message>
    <message>
      <source>No shuttle carries as much as the smallest drop. Lower min_drop.</source>
      <extracomment>netdesign/studies/shipping/reasons.py</extracomment>
      <translation>ظرفیت هیچ شاتلی به کمینه تخلیه نمی‌رسد. کمینه تخلیه را کمتر کنید.</translation>
    </message>
    <message>
      <source>No shuttle that could come in time has room for another ship's load. Add a shuttle.</source>
      <extracomment>netdesign/studies/shipping/reasons.py</extracomment>
      <translation>هیچ شاتلی که بتواند به‌موقع برسد برای بار یک کشتی دیگر جا ندارد. شاتل بیفزایید.</translation>
    </message>
    <message>
      <source>Its berths are taken on every day on which another shuttle could come in time.</source>
      <extracomment>netdesign/studies/shipping/reasons.py</extracomment>
      <translation>اسکله‌های آن در همه روزهایی که شاتل دیگری می‌توانست به‌موقع برسد اشغال است.</translation>
    </message>
    <message>
      <source>Delivery costs more than the shortage: a spare ship alone costs %1 a %2.</source>
      <extracomment>netdesign/studies/shipping/reasons.py: %1 = readable(least); %2 = unit</extracomment>
      <translation>هزینه تحویل از هزینه کمبود بیشتر است: تنها یک کشتی اضافه برای هر %T2 %L1 هزینه دارد.</translation>
    </message>
    <message>
      <source>Delivery costs more than the shortage, in every way that the solver tried.</source>
      <extracomment>netdesign/studies/shipping/reasons.py</extracomment>
      <translation>در همه راه‌هایی که حل‌کننده آزمود، هزینه تحویل از هزینه کمبود بیشتر است.</translation>
    </message>
    <message>
      <source>The product to ship, if the ports name several.</source>
      <extracomment>netdesign/studies/shipping/rules.py</extracomment>
      <translation>فرآورده‌ای که حمل می‌شود، اگر بندرها چند فرآورده را نام برده باشند.</translation>
    </message>
    <message>
      <source>Demand that stock cannot meet is lost, or waits as a backlog and pays its cost for each day.</source>
      <extracomment>netdesign/studies/shipping/rules.py</extracomment>
      <translation>تقاضایی که موجودی پاسخگوی آن نیست از دست می‌رود، یا به‌صورت پس‌افت می‌ماند و برای هر روز هزینه دارد.</translation>
    </message>
    <message>
      <source>The least that a shuttle lands at a call.</source>
      <extracomment>netdesign/studies/shipping/rules.py</extracomment>
      <translation>کمترین مقداری که شاتل در هر پهلوگیری تخلیه می‌کند.</translation>
    </message>
    <message>
      <source>Smallest drop</source>
      <extracomment>netdesign/studies/shipping/rules.py</extracomment>
      <translation>کمینه تخلیه</translation>
    </message>
    <message>
      <source>Whether every drop is a whole number.</source>
      <extracomment>netdesign/studies/shipping/rules.py</extracomment>
      <translation>اینکه مقدار هر تخلیه عددی صحیح باشد یا نه.</translation>
    </message>
    <message>
      <source>ships serve an anchorage from a port, and shuttles a port from an anchorage</source>
      <extracomment>netdesign/studies/shipping/rules.py</extracomment>
      <translation>کشتی‌ها لنگرگاه را از بندر، و شاتل‌ها بندر را از لنگرگاه تأمین می‌کنند</translation>
    </message>
    <message>
      <source>Set product to %1.</source>
      <extracomment>netdesign/studies/shipping/rules.py: %1 = listing(products, joiner='or')</extracomment>
      <translation>فرآورده را یکی از این‌ها بگذارید: %1.</translation>
    </message>
    <message>
      <source>no port needs "%1".</source>
      <extracomment>netdesign/studies/shipping/rules.py: %1 = chosen</extracomment>
      <translation>هیچ بندری به «%1» نیاز ندارد.</translation>
    </message>
    <message>
      <source>the ports need several products, and the study ships one.</source>
      <extracomment>netdesign/studies/shipping/rules.py</extracomment>
      <translation>بندرها به چند فرآورده نیاز دارند و این مطالعه یک فرآورده را حمل می‌کند.</translation>
    </message>
    <message>
      <source>shipping settings</source>
      <extracomment>netdesign/studies/shipping/rules.py</extracomment>
      <translation>تنظیمات حمل دریایی</translation>
    </message>
    <message>
      <source>no existing port needs anything. Give a port a demand.</source>
      <extracomment>netdesign/studies/shipping/rules.py</extracomment>
      <translation>هیچ بندر موجودی نیازی ندارد. برای یک بندر تقاضا بنویسید.</translation>
    </message>
    <message>
      <source>the study weighs each delivery against the cost of going short. Give each row a shortage_cost.</source>
      <extracomment>netdesign/studies/shipping/rules.py</extracomment>
      <translation>این مطالعه هر تحویل را با هزینه کمبود می‌سنجد. برای هر ردیف هزینه کمبود بنویسید.</translation>
    </message>
    <message>
      <source>an anchorage has no %1, so its rows are left out. Make %2 a port if it is one.</source>
      <extracomment>netdesign/studies/shipping/rules.py: %1 = table; %2 = row['site']</extracomment>
      <translation>لنگرگاه %T1 ندارد؛ پس ردیف‌های آن کنار گذاشته می‌شوند. اگر %2 بندر است، نوع آن را بندر کنید.</translation>
    </message>
    <message>
      <source>%1 has no supply row for %2, so its ships lift any amount. Add one.</source>
      <extracomment>netdesign/studies/shipping/rules.py: %1 = row['site']; %2 = product_of(inputs)</extracomment>
      <translation>%1 برای %2 ردیف عرضه ندارد؛ پس کشتی‌هایش هر مقداری بار می‌گیرند. ردیفی بیفزایید.</translation>
    </message>
    <message>
      <source>min_drop is more than any shuttle carries, so none can sail. Lower it.</source>
      <extracomment>netdesign/studies/shipping/rules.py</extracomment>
      <translation>کمینه تخلیه از ظرفیت همه شاتل‌ها بیشتر است؛ پس هیچ‌کدام حرکت نمی‌کند. آن را کمتر کنید.</translation>
    </message>
    <message>
      <source>a port</source>
      <extracomment>netdesign/studies/shipping/rules.py</extracomment>
      <translation>یک بندر</translation>
    </message>
    <message>
      <source>an anchorage</source>
      <extracomment>netdesign/studies/shipping/rules.py</extracomment>
      <translation>یک لنگرگاه</translation>
    </message>
    <message>
      <source>there is no %1. Add a row with the role %2, and %3 as its home.</source>
      <extracomment>netdesign/studies/shipping/rules.py: %1 = role; %2 = role; %3 = place</extracomment>
      <translation>هیچ %T1 وجود ندارد. ردیفی با نقش «%T2» بیفزایید که پایگاهش %T3 باشد.</translation>
    </message>
    <message>
      <source>a %1 needs its %2. Fill it in.</source>
      <extracomment>netdesign/studies/shipping/rules.py: %1 = role; %2 = name</extracomment>
      <translation>%T1 به %T2 نیاز دارد. آن را بنویسید.</translation>
    </message>
    <message>
      <source>a %1's home is %2, and %3 is not one.</source>
      <extracomment>netdesign/studies/shipping/rules.py: %1 = role; %2 = place; %3 = row['home']</extracomment>
      <translation>پایگاه %T1 باید %T2 باشد و %3 چنین نیست.</translation>
    </message>
    <message>
      <source>a ship sails full, so with whole_cargoes its capacity must be a whole number.</source>
      <extracomment>netdesign/studies/shipping/rules.py</extracomment>
      <translation>کشتی با بار کامل حرکت می‌کند؛ پس با گزینه محموله کامل، ظرفیت آن باید عددی صحیح باشد.</translation>
    </message>
    <message>
      <source>the study plans up to %1 shuttles. Lower a count.</source>
      <extracomment>netdesign/studies/shipping/rules.py: %1 = MOST_SHUTTLES</extracomment>
      <translation>این مطالعه حداکثر %L1 شاتل را برنامه‌ریزی می‌کند. یکی از تعدادها را کمتر کنید.</translation>
    </message>
    <message>
      <source>No vessel in time</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>نرسیدن به‌موقع شناور</translation>
    </message>
    <message>
      <source>Storage</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>مخزن‌ها</translation>
    </message>
    <message>
      <source>Berths</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>اسکله‌ها</translation>
    </message>
    <message>
      <source>Supply</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>عرضه</translation>
    </message>
    <message>
      <source>Shuttles full</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>پر بودن شاتل‌ها</translation>
    </message>
    <message>
      <source>Delivery costs more</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>گران‌تر بودن تحویل</translation>
    </message>
    <message>
      <source>Port</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>بندر</translation>
    </message>
    <message>
      <source>Shuttle</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>شاتل</translation>
    </message>
    <message>
      <source>Round trip</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>رفت‌وبرگشت</translation>
    </message>
    <message>
      <source>Demand</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>تقاضا</translation>
    </message>
    <message>
      <source>Landed</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>تخلیه‌شده</translation>
    </message>
    <message>
      <source>Closing stock</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>موجودی پایان روز</translation>
    </message>
    <message>
      <source>Short</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>کمبود</translation>
    </message>
    <message>
      <source>Anchorage</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>لنگرگاه</translation>
    </message>
    <message>
      <source>Leaves on day</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>روز حرکت</translation>
    </message>
    <message>
      <source>Calls</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>پهلوگیری‌ها</translation>
    </message>
    <message>
      <source>Ship</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>کشتی</translation>
    </message>
    <message>
      <source>Unmet</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>برآورده‌نشده</translation>
    </message>
    <message>
      <source>Holding</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>نگهداری</translation>
    </message>
    <message>
      <source>Tours</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>گشت‌ها</translation>
    </message>
    <message>
      <source>Full</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>درصد پری</translation>
    </message>
    <message>
      <source>Still on board</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>مانده بار</translation>
    </message>
    <message>
      <source>Ports</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>بندرها</translation>
    </message>
    <message>
      <source>Shortages</source>
      <extracomment>netdesign/studies/shipping/shown_tables.py</extracomment>
      <translation>کمبودها</translation>
    </message>
    <message>
      <source>A starting fleet is for anchorages, and ports with supply, that have no vessel. It is sized by the demand.</source>
      <extracomment>netdesign/studies/shipping/suggest.py</extracomment>
      <translation>ناوگان اولیه برای لنگرگاه‌ها و بندرهای دارای عرضه‌ای است که شناور ندارند، و اندازه آن از تقاضا به دست می‌آید.</translation>
    </message>
    <message>
      <source>a tour has a shuttle, ships that can feed it, and calls that it can make in time</source>
      <extracomment>netdesign/studies/shipping/today.py</extracomment>
      <translation>هر گشت یک شاتل، کشتی‌هایی برای تغذیه آن و پهلوگیری‌هایی دارد که به‌موقع شدنی‌اند</translation>
    </message>
    <message>
      <source>The inputs have changed since this run.</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>ورودی‌ها پس از این اجرا تغییر کرده‌اند.</translation>
    </message>
    <message>
      <source>Number of plans</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>تعداد طرح‌ها</translation>
    </message>
    <message>
      <source>Hypervolume</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>ابرحجم</translation>
    </message>
    <message>
      <source>Spacing</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>یکنواختی فاصله</translation>
    </message>
    <message>
      <source>Spread</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>گستردگی</translation>
    </message>
    <message>
      <source>Mean ideal distance</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>میانگین فاصله از نقطه آرمانی</translation>
    </message>
    <message>
      <source>Compromise</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>مصالحه</translation>
    </message>
    <message>
      <source>, then least</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>, then least</translation>
    </message>
    <message>
      <source>breaks %1</source>
      <extracomment>netdesign/studies/showing.py: %1 = counted(broken, 'rule')</extracomment>
      <translation>%T1 را نقض می‌کند</translation>
    </message>
    <message>
      <source>keeps every rule</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>همه قواعد را رعایت می‌کند</translation>
    </message>
    <message>
      <source>each proven Pareto-optimal</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>همگی با بهینگی پارتوی اثبات‌شده</translation>
    </message>
    <message>
      <source>proven optimal</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>بهینگی اثبات‌شده</translation>
    </message>
    <message>
      <source>best found, not proven</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>بهترین طرح یافته‌شده، بدون اثبات</translation>
    </message>
    <message>
      <source>within %1% of the best possible</source>
      <extracomment>netdesign/studies/showing.py: %1 = -(-run.gap / (1 - run.gap) // 0.0001) / 100</extracomment>
      <translation>در فاصله حداکثر %L1% از بهترین طرح ممکن</translation>
    </message>
    <message>
      <source>plan %1 of %2,</source>
      <extracomment>netdesign/studies/showing.py: %1 = number + 1; %2 = len(run.plans)</extracomment>
      <translation>طرح %L1 از %L2،</translation>
    </message>
    <message>
      <source>Doubt</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>علت تردید</translation>
    </message>
    <message>
      <source>Taken as</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>مقدار منظورشده</translation>
    </message>
    <message>
      <source>Straight</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>خط مستقیم</translation>
    </message>
    <message>
      <source>Notes</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>یادداشت‌ها</translation>
    </message>
    <message>
      <source>Plans of the front</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>طرح‌های جبهه</translation>
    </message>
    <message>
      <source>Measures of the front</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>شاخص‌های جبهه</translation>
    </message>
    <message>
      <source>Measure</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>شاخص</translation>
    </message>
    <message>
      <source>Pay-off table</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>جدول بازده</translation>
    </message>
    <message>
      <source>Far from a road</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>دور از جاده</translation>
    </message>
    <message>
      <source>To the road</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>فاصله تا جاده</translation>
    </message>
    <message>
      <source>So</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>نتیجه</translation>
    </message>
    <message>
      <source>joined by a straight leg</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>با خط مستقیم وصل شد</translation>
    </message>
    <message>
      <source>not joined: none is within reach</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>وصل نشد: جاده‌ای در دسترس نیست</translation>
    </message>
    <message>
      <source>Doubtful distances</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>فاصله‌های مشکوک</translation>
    </message>
    <message>
      <source>Stopped after %1 s, with the best plan found by then.</source>
      <extracomment>netdesign/studies/showing.py: %1 = readable(round(run.seconds, 1))</extracomment>
      <translation>پس از %L1 ثانیه، با بهترین طرح یافته‌شده تا آن زمان، متوقف شد.</translation>
    </message>
    <message>
      <source>estimated for want of a road</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>که در نبود جاده برآورد شده است</translation>
    </message>
    <message>
      <source>over 2.5 times the straight line</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>که بیش از 2.5 برابر خط مستقیم است</translation>
    </message>
    <message>
      <source>Relies on %1 %2: %3;</source>
      <extracomment>netdesign/studies/showing.py: %1 = counted(len(used), 'distance'); %2 = words; %3 = pairs</extracomment>
      <translation>Relies on %1 %2: %3;</translation>
    </message>
    <message>
      <source>Relies on %1 %2: %3.</source>
      <extracomment>netdesign/studies/showing.py: %1 = counted(len(used), 'distance'); %2 = words; %3 = pairs</extracomment>
      <translation>Relies on %1 %2: %3.</translation>
    </message>
    <message>
      <source>%1 distance</source>
      <extracomment>netdesign/studies/showing.py: %1 = a count</extracomment>
      <translation>%L1 فاصله</translation>
    </message>
    <message>
      <source>%1 distances</source>
      <extracomment>netdesign/studies/showing.py: %1 = a count</extracomment>
      <translation>%L1 فاصله</translation>
    </message>
    <message>
      <source>Avoids %1 at candidate sites, where the map may lack a road.</source>
      <extracomment>netdesign/studies/showing.py: %1 = counted(avoided, 'long detour')</extracomment>
      <translation>طرح در مکان‌های پیشنهادی از %T1 پرهیز کرده است؛ شاید نقشه در آنجا جاده‌ای کم داشته باشد.</translation>
    </message>
    <message>
      <source>%1 long detour</source>
      <extracomment>netdesign/studies/showing.py: %1 = a count</extracomment>
      <translation>%L1 مسیر انحرافی طولانی</translation>
    </message>
    <message>
      <source>%1 long detours</source>
      <extracomment>netdesign/studies/showing.py: %1 = a count</extracomment>
      <translation>%L1 مسیر انحرافی طولانی</translation>
    </message>
    <message>
      <source>The headline figures are those of the whole plan.</source>
      <extracomment>netdesign/studies/showing.py</extracomment>
      <translation>ارقام اصلی مربوط به کل طرح‌اند.</translation>
    </message>
    <message>
      <source>The project has the vehicles that the study needs. Change them in the table Vehicles.</source>
      <extracomment>netdesign/studies/starting_fleet.py</extracomment>
      <translation>پروژه وسایل موردنیاز مطالعه را دارد. آن‌ها را در جدول وسایل حمل تغییر دهید.</translation>
    </message>
    <message>
      <source>The %1 study does not offer this: %2. Choose another study.</source>
      <extracomment>netdesign/studies/study.py: %1 = self.name; %2 = work</extracomment>
      <translation>مطالعهٔ %1 این امکان را ندارد: %T2. مطالعهٔ دیگری انتخاب کنید.</translation>
    </message>
    <message>
      <source>One of %1; several, in order of priority; compromise; or pareto.</source>
      <extracomment>netdesign/studies/study.py: %1 = ', '.join(self.objectives)</extracomment>
      <translation>یکی از این‌ها: %T1؛ چند مورد به ترتیب اولویت؛ مصالحه؛ یا جبهه پارتو.</translation>
    </message>
    <message>
      <source>Always %1.</source>
      <extracomment>netdesign/studies/study.py: %1 = self.objectives[0]</extracomment>
      <translation>همیشه %T1.</translation>
    </message>
    <message>
      <source>%1 (left out of the score)</source>
      <extracomment>netdesign/studies/today.py: %1 = rule</extracomment>
      <translation>%T1 (در ارزیابی نیامده است)</translation>
    </message>
    <message>
      <source>Countries and provinces</source>
      <extracomment>netdesign/views/base_layers.py</extracomment>
      <translation>کشورها و استان‌ها</translation>
    </message>
    <message>
      <source>Main roads</source>
      <extracomment>netdesign/views/base_layers.py</extracomment>
      <translation>جاده‌های اصلی</translation>
    </message>
    <message>
      <source>Towns</source>
      <extracomment>netdesign/views/base_layers.py</extracomment>
      <translation>شهرها</translation>
    </message>
    <message>
      <source>Overview</source>
      <extracomment>netdesign/views/charts.py</extracomment>
      <translation>نمای کلی</translation>
    </message>
    <message>
      <source>%1 km</source>
      <extracomment>netdesign/views/frame.py: %1 = readable(km)</extracomment>
      <translation>%L1 کیلومتر</translation>
    </message>
    <message>
      <source>Letter</source>
      <extracomment>netdesign/views/page.py</extracomment>
      <translation>Letter</translation>
    </message>
    <message>
      <source>not modelled</source>
      <extracomment>netdesign/views/results.py</extracomment>
      <translation>مدل نشده</translation>
    </message>
    <message>
      <source>Risk compares plans and is no casualty forecast. It covers trucks only: pipelines are not modelled.</source>
      <extracomment>netdesign/views/risk_layer.py</extracomment>
      <translation>ریسک برای مقایسه طرح‌هاست و پیش‌بینی تلفات نیست. فقط نفتکش‌ها را در بر می‌گیرد و خطوط لوله مدل نشده‌اند.</translation>
    </message>
    <message>
      <source>people reached</source>
      <extracomment>netdesign/views/risk_layer.py</extracomment>
      <translation>نفر در معرض</translation>
    </message>
    <message>
      <source>Road risk</source>
      <extracomment>netdesign/views/risk_layer.py</extracomment>
      <translation>ریسک جاده‌ای</translation>
    </message>
    <message>
      <source>%1 per km², smoothed over %2 km</source>
      <extracomment>netdesign/views/risk_layer.py: %1 = risk_unit(run); %2 = readable(grid.smoothing_km)</extracomment>
      <translation>%T1 در هر کیلومتر مربع، هموارشده در %L2 کیلومتر</translation>
    </message>
    <message>
      <source>avoided risk</source>
      <extracomment>netdesign/views/risk_layer.py</extracomment>
      <translation>ریسک کاسته‌شده</translation>
    </message>
    <message>
      <source>Risk taken off the roads</source>
      <extracomment>netdesign/views/risk_layer.py</extracomment>
      <translation>کاهش ریسک جاده‌ای</translation>
    </message>
    <message>
      <source>Risk falls</source>
      <extracomment>netdesign/views/risk_layer.py</extracomment>
      <translation>کاهش ریسک</translation>
    </message>
    <message>
      <source>Risk rises</source>
      <extracomment>netdesign/views/risk_layer.py</extracomment>
      <translation>افزایش ریسک</translation>
    </message>
    <message>
      <source>Supplies %1</source>
      <extracomment>netdesign/views/site_layers.py: %1 = product</extracomment>
      <translation>عرضه %1</translation>
    </message>
    <message>
      <source>Needs %1</source>
      <extracomment>netdesign/views/site_layers.py: %1 = product</extracomment>
      <translation>تقاضای %1</translation>
    </message>
    <message>
      <source>Sites</source>
      <extracomment>netdesign/views/site_layers.py</extracomment>
      <translation>مکان‌ها</translation>
    </message>
    <message>
      <source>Pipeline, %1</source>
      <extracomment>netdesign/views/site_layers.py: %1 = status</extracomment>
      <translation>خط لوله %T1</translation>
    </message>
    <message>
      <source>Pipeline, %1, unused</source>
      <extracomment>netdesign/views/site_layers.py: %1 = status</extracomment>
      <translation>خط لوله %T1، بی‌استفاده</translation>
    </message>
    <message>
      <source>Pipelines in the tables</source>
      <extracomment>netdesign/views/site_layers.py</extracomment>
      <translation>خطوط لوله جدول‌ها</translation>
    </message>
    <message>
      <source>Name</source>
      <extracomment>of the column or setting name</extracomment>
      <translation>نام</translation>
    </message>
    <message>
      <source>name_local</source>
      <extracomment>of the column or setting name_local</extracomment>
      <translation>نام محلی</translation>
    </message>
    <message>
      <source>refinery</source>
      <extracomment>of the column or setting kind</extracomment>
      <translation>پالایشگاه</translation>
    </message>
    <message>
      <source>power_plant</source>
      <extracomment>of the column or setting kind</extracomment>
      <translation>نیروگاه</translation>
    </message>
    <message>
      <source>lon</source>
      <extracomment>of the column or setting lon</extracomment>
      <translation>طول جغرافیایی</translation>
    </message>
    <message>
      <source>lat</source>
      <extracomment>of the column or setting lat</extracomment>
      <translation>عرض جغرافیایی</translation>
    </message>
    <message>
      <source>existing</source>
      <extracomment>of the column or setting status</extracomment>
      <translation>موجود</translation>
    </message>
    <message>
      <source>candidate</source>
      <extracomment>of the column or setting status</extracomment>
      <translation>پیشنهادی</translation>
    </message>
    <message>
      <source>off</source>
      <extracomment>of the column or setting status</extracomment>
      <translation>غیرفعال</translation>
    </message>
    <message>
      <source>must</source>
      <extracomment>of the column or setting hub</extracomment>
      <translation>الزامی</translation>
    </message>
    <message>
      <source>may</source>
      <extracomment>of the column or setting hub</extracomment>
      <translation>مجاز</translation>
    </message>
    <message>
      <source>Opens</source>
      <extracomment>of the column or setting opens</extracomment>
      <translation>آغاز کار</translation>
    </message>
    <message>
      <source>Closes</source>
      <extracomment>of the column or setting closes</extracomment>
      <translation>پایان کار</translation>
    </message>
    <message>
      <source>service_minutes</source>
      <extracomment>of the column or setting service_minutes</extracomment>
      <translation>زمان خدمت</translation>
    </message>
    <message>
      <source>Studies</source>
      <extracomment>of the column or setting studies</extracomment>
      <translation>مطالعه‌ها</translation>
    </message>
    <message>
      <source>all</source>
      <extracomment>of the column or setting studies</extracomment>
      <translation>همه</translation>
    </message>
    <message>
      <source>impact_radius_km</source>
      <extracomment>of the column or setting impact_radius_km</extracomment>
      <translation>شعاع اثر</translation>
    </message>
    <message>
      <source>Min batch</source>
      <extracomment>of the column or setting min_batch</extracomment>
      <translation>کمینه محموله</translation>
    </message>
    <message>
      <source>Quota</source>
      <extracomment>of the column or setting quota</extracomment>
      <translation>سهمیه</translation>
    </message>
    <message>
      <source>Unit cost</source>
      <extracomment>of the column or setting unit_cost</extracomment>
      <translation>هزینه واحد</translation>
    </message>
    <message>
      <source>Unit co2</source>
      <extracomment>of the column or setting unit_co2</extracomment>
      <translation>CO2 هر واحد</translation>
    </message>
    <message>
      <source>First day</source>
      <extracomment>of the column or setting first_day</extracomment>
      <translation>روز نخست</translation>
    </message>
    <message>
      <source>Shortage cost</source>
      <extracomment>of the column or setting shortage_cost</extracomment>
      <translation>هزینه کمبود</translation>
    </message>
    <message>
      <source>Holding cost</source>
      <extracomment>of the column or setting holding_cost</extracomment>
      <translation>هزینه نگهداری</translation>
    </message>
    <message>
      <source>Initial</source>
      <extracomment>of the column or setting initial</extracomment>
      <translation>موجودی اولیه</translation>
    </message>
    <message>
      <source>Final</source>
      <extracomment>of the column or setting final</extracomment>
      <translation>موجودی پایانی</translation>
    </message>
    <message>
      <source>Role</source>
      <extracomment>of the column or setting role</extracomment>
      <translation>نقش</translation>
    </message>
    <message>
      <source>trunk</source>
      <extracomment>of the column or setting role</extracomment>
      <translation>حمل عمده</translation>
    </message>
    <message>
      <source>delivery</source>
      <extracomment>of the column or setting role</extracomment>
      <translation>توزیع</translation>
    </message>
    <message>
      <source>Home</source>
      <extracomment>of the column or setting home</extracomment>
      <translation>پایگاه</translation>
    </message>
    <message>
      <source>any</source>
      <extracomment>of the column or setting home</extracomment>
      <translation>هر کدام</translation>
    </message>
    <message>
      <source>Cost per km</source>
      <extracomment>of the column or setting cost_per_km</extracomment>
      <translation>هزینه هر کیلومتر</translation>
    </message>
    <message>
      <source>Speed kmh</source>
      <extracomment>of the column or setting speed_kmh</extracomment>
      <translation>سرعت</translation>
    </message>
    <message>
      <source>Max km</source>
      <extracomment>of the column or setting max_km</extracomment>
      <translation>بیشینه مسافت</translation>
    </message>
    <message>
      <source>Co2 per km</source>
      <extracomment>of the column or setting co2_per_km</extracomment>
      <translation>CO2 هر کیلومتر</translation>
    </message>
    <message>
      <source>Cleaning cost</source>
      <extracomment>of the column or setting cleaning_cost</extracomment>
      <translation>هزینه شست‌وشو</translation>
    </message>
    <message>
      <source>Km</source>
      <extracomment>of the column or setting km</extracomment>
      <translation>کیلومتر</translation>
    </message>
    <message>
      <source>Trip cost</source>
      <extracomment>of the column or setting trip_cost</extracomment>
      <translation>هزینه سفر</translation>
    </message>
    <message>
      <source>Leg cost</source>
      <extracomment>of the column or setting leg_cost</extracomment>
      <translation>هزینه قطعه</translation>
    </message>
    <message>
      <source>Hours</source>
      <extracomment>of the column or setting hours</extracomment>
      <translation>مدت سفر</translation>
    </message>
    <message>
      <source>Last day</source>
      <extracomment>of the column or setting last_day</extracomment>
      <translation>روز آخر</translation>
    </message>
    <message>
      <source>Rate</source>
      <extracomment>of the column or setting rate</extracomment>
      <translation>نرخ بارگیری</translation>
    </message>
    <message>
      <source>Price</source>
      <extracomment>of the column or setting price</extracomment>
      <translation>قیمت</translation>
    </message>
    <message>
      <source>Penalty</source>
      <extracomment>of the column or setting penalty</extracomment>
      <translation>جریمه</translation>
    </message>
    <message>
      <source>truck</source>
      <extracomment>of the column or setting mode</extracomment>
      <translation>نفتکش</translation>
    </message>
    <message>
      <source>unit</source>
      <extracomment>of the column or setting unit</extracomment>
      <translation>واحد</translation>
    </message>
    <message>
      <source>Currency</source>
      <extracomment>of the column or setting currency</extracomment>
      <translation>واحد پول</translation>
    </message>
    <message>
      <source>days</source>
      <extracomment>of the column or setting days</extracomment>
      <translation>روز</translation>
    </message>
    <message>
      <source>Start date</source>
      <extracomment>of the column or setting start_date</extracomment>
      <translation>تاریخ آغاز</translation>
    </message>
    <message>
      <source>circuity</source>
      <extracomment>of the column or setting circuity</extracomment>
      <translation>ضریب پیچ‌وخم جاده</translation>
    </message>
    <message>
      <source>access_km</source>
      <extracomment>of the column or setting access_km</extracomment>
      <translation>دسترسی به جاده</translation>
    </message>
    <message>
      <source>Route by</source>
      <extracomment>of the column or setting route_by</extracomment>
      <translation>معیار مسیریابی</translation>
    </message>
    <message>
      <source>distance</source>
      <extracomment>of the column or setting route_by</extracomment>
      <translation>فاصله</translation>
    </message>
    <message>
      <source>truck_tonnes</source>
      <extracomment>of the column or setting truck_tonnes</extracomment>
      <translation>وزن نفتکش</translation>
    </message>
    <message>
      <source>Exposure</source>
      <extracomment>of the column or setting exposure</extracomment>
      <translation>معیار مواجهه</translation>
    </message>
    <message>
      <source>area</source>
      <extracomment>of the column or setting exposure</extracomment>
      <translation>مساحت</translation>
    </message>
    <message>
      <source>population</source>
      <extracomment>of the column or setting exposure</extracomment>
      <translation>جمعیت</translation>
    </message>
    <message>
      <source>risk_smoothing_km</source>
      <extracomment>of the column or setting risk_smoothing_km</extracomment>
      <translation>هموارسازی ریسک</translation>
    </message>
    <message>
      <source>risk_scale_top</source>
      <extracomment>of the column or setting risk_scale_top</extracomment>
      <translation>سقف مقیاس ریسک</translation>
    </message>
    <message>
      <source>Site names</source>
      <extracomment>of the column or setting site_names</extracomment>
      <translation>نام مکان‌ها</translation>
    </message>
    <message>
      <source>local</source>
      <extracomment>of the column or setting site_names</extracomment>
      <translation>محلی</translation>
    </message>
    <message>
      <source>both</source>
      <extracomment>of the column or setting site_names</extracomment>
      <translation>هر دو</translation>
    </message>
    <message>
      <source>auto</source>
      <extracomment>of the column or setting count</extracomment>
      <translation>خودکار</translation>
    </message>
    <message>
      <source>Truck rate</source>
      <extracomment>of the column or setting truck_rate</extracomment>
      <translation>نرخ حمل جاده‌ای</translation>
    </message>
    <message>
      <source>alpha</source>
      <extracomment>of the column or setting alpha</extracomment>
      <translation>نرخ خط لوله</translation>
    </message>
    <message>
      <source>build_per_km</source>
      <extracomment>of the column or setting build_per_km</extracomment>
      <translation>هزینه احداث هر کیلومتر</translation>
    </message>
    <message>
      <source>depot_count</source>
      <extracomment>of the column or setting depot_count</extracomment>
      <translation>تعداد انبارها</translation>
    </message>
    <message>
      <source>Echelons</source>
      <extracomment>of the column or setting echelons</extracomment>
      <translation>سطوح توزیع</translation>
    </message>
    <message>
      <source>downstream</source>
      <extracomment>of the column or setting echelons</extracomment>
      <translation>پایین‌دستی</translation>
    </message>
    <message>
      <source>strict</source>
      <extracomment>of the column or setting echelons</extracomment>
      <translation>سلسله‌مراتبی</translation>
    </message>
    <message>
      <source>day_hours</source>
      <extracomment>of the column or setting day_hours</extracomment>
      <translation>ساعت رانندگی روزانه</translation>
    </message>
    <message>
      <source>ask</source>
      <extracomment>of the column or setting pipeline_rate</extracomment>
      <translation>هنگام اجرا</translation>
    </message>
    <message>
      <source>lost</source>
      <extracomment>of the column or setting shortage</extracomment>
      <translation>ازدست‌رفته</translation>
    </message>
    <message>
      <source>backlog</source>
      <extracomment>of the column or setting shortage</extracomment>
      <translation>پس‌افت</translation>
    </message>
    <message>
      <source>min_drop</source>
      <extracomment>of the column or setting min_drop</extracomment>
      <translation>کمینه تخلیه</translation>
    </message>
    <message>
      <source>Whole cargoes</source>
      <extracomment>of the column or setting whole_cargoes</extracomment>
      <translation>محموله کامل</translation>
    </message>
    <message>
      <source>false</source>
      <extracomment>of the column or setting whole_cargoes</extracomment>
      <translation>خیر</translation>
    </message>
    <message>
      <source>true</source>
      <extracomment>of the column or setting whole_cargoes</extracomment>
      <translation>بله</translation>
    </message>
    <message>
      <source>products</source>
      <extracomment>a table</extracomment>
      <translation>فرآورده‌ها</translation>
    </message>
    <message>
      <source>%1 product</source>
      <extracomment>%1 = a count</extracomment>
      <translation>%L1 فرآورده</translation>
    </message>
    <message>
      <source>%1 products</source>
      <extracomment>%1 = a count</extracomment>
      <translation>%L1 فرآورده</translation>
    </message>
    <message>
      <source>vehicles</source>
      <extracomment>a table</extracomment>
      <translation>وسایل حمل</translation>
    </message>
    <message>
      <source>%1 vehicle</source>
      <extracomment>%1 = a count</extracomment>
      <translation>%L1 وسیله</translation>
    </message>
    <message>
      <source>%1 vehicles</source>
      <extracomment>%1 = a count</extracomment>
      <translation>%L1 وسیله</translation>
    </message>
    <message>
      <source>lanes</source>
      <extracomment>a table</extracomment>
      <translation>محورها</translation>
    </message>
    <message>
      <source>tariffs</source>
      <extracomment>a table</extracomment>
      <translation>تعرفه‌ها</translation>
    </message>
    <message>
      <source>closures</source>
      <extracomment>a table</extracomment>
      <translation>انسدادها</translation>
    </message>
    <message>
      <source>racks</source>
      <extracomment>a table</extracomment>
      <translation>سکوهای بارگیری</translation>
    </message>
    <message>
      <source>pins</source>
      <extracomment>a table</extracomment>
      <translation>تخصیص‌های ثابت</translation>
    </message>
    <message>
      <source>%1 pin</source>
      <extracomment>%1 = a count</extracomment>
      <translation>%L1 تخصیص ثابت</translation>
    </message>
    <message>
      <source>%1 pins</source>
      <extracomment>%1 = a count</extracomment>
      <translation>%L1 تخصیص ثابت</translation>
    </message>
    <message>
      <source>search</source>
      <extracomment>of the hubs study</extracomment>
      <translation>جست‌وجو</translation>
    </message>
    <message>
      <source>exact</source>
      <extracomment>of the hubs study</extracomment>
      <translation>دقیق</translation>
    </message>
    <message>
      <source>routing</source>
      <extracomment>of the routing study</extracomment>
      <translation>مسیریابی</translation>
    </message>
    <message>
      <source>co2</source>
      <extracomment>of the routing study</extracomment>
      <translation>انتشار CO2</translation>
    </message>
    <message>
      <source>depots-first</source>
      <extracomment>of the routing study</extracomment>
      <translation>نخست انبارها</translation>
    </message>
    <message>
      <source>nsga2</source>
      <extracomment>of the routing study</extracomment>
      <translation>NSGA-II</translation>
    </message>
    <message>
      <source>distribution</source>
      <extracomment>of the distribution study</extracomment>
      <translation>توزیع</translation>
    </message>
    <message>
      <source>uncovered</source>
      <extracomment>of the distribution study</extracomment>
      <translation>تقاضای تأمین‌نشده</translation>
    </message>
    <message>
      <source>dispatch</source>
      <extracomment>of the dispatch study</extracomment>
      <translation>اعزام</translation>
    </message>
    <message>
      <source>ga</source>
      <extracomment>of the dispatch study</extracomment>
      <translation>GA</translation>
    </message>
    <message>
      <source>ga-mpc</source>
      <extracomment>of the dispatch study</extracomment>
      <translation>GA-MPC</translation>
    </message>
    <message>
      <source>pso</source>
      <extracomment>of the dispatch study</extracomment>
      <translation>PSO</translation>
    </message>
    <message>
      <source>spso</source>
      <extracomment>of the dispatch study</extracomment>
      <translation>SPSO</translation>
    </message>
    <message>
      <source>shipping</source>
      <extracomment>of the shipping study</extracomment>
      <translation>حمل دریایی</translation>
    </message>
    <message>
      <source>sa</source>
      <extracomment>of the shipping study</extracomment>
      <translation>SA</translation>
    </message>
    <message>
      <source>de</source>
      <extracomment>of the shipping study</extracomment>
      <translation>DE</translation>
    </message>
    <message>
      <source>Where should the tenth fuel hub of southern and central Iran go?</source>
      <extracomment>an example</extracomment>
      <translation>دهمین هاب سوخت جنوب و مرکز ایران کجا باشد؟</translation>
    </message>
    <message>
      <source>Which ships and shuttle tankers should bring two weeks of liquefied gas to eleven ports?</source>
      <extracomment>an example</extracomment>
      <translation>کدام کشتی‌ها و شاتل‌ها گاز مایع دو هفته را به یازده بندر برسانند؟</translation>
    </message>
    <message>
      <source>Which depots should serve Isfahan province's towns, and by what rounds?</source>
      <extracomment>an example</extracomment>
      <translation>شهرهای استان اصفهان از کدام انبارها و با چه مسیرهایی تأمین شوند؟</translation>
    </message>
    <message>
      <source>Pipeline or truck through Kurdistan's winter, and which new pipeline pays?</source>
      <extracomment>an example</extracomment>
      <translation>در زمستان کردستان، خط لوله یا نفتکش؟ و کدام خط لوله جدید به‌صرفه است؟</translation>
    </message>
    <message>
      <source>Which depot, loading arm and tanker should take each of Tehran's daily orders?</source>
      <extracomment>an example</extracomment>
      <translation>هر سفارش روزانه تهران با کدام انبار، بازوی بارگیری و نفتکش انجام شود؟</translation>
    </message>
  </context>
  <context>
    <name>words</name>
    <message>
      <source>% a year</source>
      <translation>درصد در سال</translation>
    </message>
    <message>
      <source>%1 more</source>
      <translation>%L1 مورد دیگر</translation>
    </message>
    <message>
      <source>%1 row of %2</source>
      <translation>%L1 ردیف %T2</translation>
    </message>
    <message>
      <source>%1 rows of %2</source>
      <translation>%L1 ردیف %T2</translation>
    </message>
    <message>
      <source>%1 to %2</source>
      <translation>%L1 تا %L2</translation>
    </message>
    <message>
      <source>%1, by %2, even with full storage on day %3.</source>
      <translation>%T1، به اندازه %T2، حتی با مخزن پر در %D3.</translation>
    </message>
    <message>
      <source>%1, by %2.</source>
      <translation>%T1، به اندازه %T2.</translation>
    </message>
    <message>
      <source>%1, candidate</source>
      <translation>%T1 پیشنهادی</translation>
    </message>
    <message>
      <source>%1, existing</source>
      <translation>%T1 موجود</translation>
    </message>
    <message>
      <source>%1, off</source>
      <translation>%T1 غیرفعال</translation>
    </message>
    <message>
      <source>%1. %2: %3 %4</source>
      <translation>%L1. %S2: %L3 %T4</translation>
    </message>
    <message>
      <source>%1·km</source>
      <translation>%T1-کیلومتر</translation>
    </message>
    <message>
      <source>%1·min</source>
      <translation>%T1-دقیقه</translation>
    </message>
    <message>
      <source>1.2, or +20%</source>
      <translation>1.2 یا ‎+20%</translation>
    </message>
    <message>
      <source>above 0</source>
      <translation>بزرگ‌تر از صفر</translation>
    </message>
    <message>
      <source>allocation</source>
      <translation>تخصیص</translation>
    </message>
    <message>
      <source>and</source>
      <translation>و</translation>
    </message>
    <message>
      <source>areas</source>
      <translation>سطح</translation>
    </message>
    <message>
      <source>atlas</source>
      <translation>اطلس</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>خودکار</translation>
    </message>
    <message>
      <source>bbl</source>
      <translation>بشکه</translation>
    </message>
    <message>
      <source>billion</source>
      <translation>میلیارد</translation>
    </message>
    <message>
      <source>blank</source>
      <translation>خالی</translation>
    </message>
    <message>
      <source>built</source>
      <translation>احداث شود</translation>
    </message>
    <message>
      <source>co2 %1</source>
      <translation>انتشار CO2 ‏%L1</translation>
    </message>
    <message>
      <source>cooling</source>
      <translation>ضریب سردسازی</translation>
    </message>
    <message>
      <source>cost %1</source>
      <translation>هزینه %L1</translation>
    </message>
    <message>
      <source>crossover</source>
      <translation>تقاطع</translation>
    </message>
    <message>
      <source>demand of %1</source>
      <translation>تقاضای %1</translation>
    </message>
    <message>
      <source>detour</source>
      <translation>مسیر غیرمستقیم</translation>
    </message>
    <message>
      <source>dispatch-%1</source>
      <translation>اعزام %L1</translation>
    </message>
    <message>
      <source>distribution-%1</source>
      <translation>توزیع %L1</translation>
    </message>
    <message>
      <source>estimate</source>
      <translation>برآورد</translation>
    </message>
    <message>
      <source>estimated</source>
      <translation>برآوردی</translation>
    </message>
    <message>
      <source>EUR</source>
      <translation>یورو</translation>
    </message>
    <message>
      <source>evaluations</source>
      <translation>تعداد ارزیابی</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>Feet</translation>
    </message>
    <message>
      <source>Files of type:</source>
      <translation>نوع فایل:</translation>
    </message>
    <message>
      <source>generations</source>
      <translation>تعداد نسل</translation>
    </message>
    <message>
      <source>h</source>
      <translation>ساعت</translation>
    </message>
    <message>
      <source>hubs-%1</source>
      <translation>هاب‌ها %L1</translation>
    </message>
    <message>
      <source>imbalance %1</source>
      <translation>عدم توازن %L1</translation>
    </message>
    <message>
      <source>inertia</source>
      <translation>اینرسی</translation>
    </message>
    <message>
      <source>IRR</source>
      <translation>ریال</translation>
    </message>
    <message>
      <source>Iterations</source>
      <translation>تعداد تکرار</translation>
    </message>
    <message>
      <source>kg</source>
      <translation>کیلوگرم</translation>
    </message>
    <message>
      <source>km/h</source>
      <translation>کیلومتر بر ساعت</translation>
    </message>
    <message>
      <source>km² reached</source>
      <translation>کیلومتر مربع در معرض</translation>
    </message>
    <message>
      <source>kt</source>
      <translation>هزار تن</translation>
    </message>
    <message>
      <source>L</source>
      <translation>لیتر</translation>
    </message>
    <message>
      <source>lane</source>
      <translation>محور</translation>
    </message>
    <message>
      <source>lateness</source>
      <translation>تأخیر</translation>
    </message>
    <message>
      <source>life</source>
      <translation>عمر مفید</translation>
    </message>
    <message>
      <source>lines</source>
      <translation>خط</translation>
    </message>
    <message>
      <source>Look in:</source>
      <translation>مکان:</translation>
    </message>
    <message>
      <source>m</source>
      <translation>متر</translation>
    </message>
    <message>
      <source>m3</source>
      <translation>متر مکعب</translation>
    </message>
    <message>
      <source>means</source>
      <translation>معنا</translation>
    </message>
    <message>
      <source>members</source>
      <translation>اندازهٔ جمعیت</translation>
    </message>
    <message>
      <source>method</source>
      <translation>روش</translation>
    </message>
    <message>
      <source>million</source>
      <translation>میلیون</translation>
    </message>
    <message>
      <source>min</source>
      <translation>دقیقه</translation>
    </message>
    <message>
      <source>mixed</source>
      <translation>متفاوت</translation>
    </message>
    <message>
      <source>money</source>
      <translation>واحد پول</translation>
    </message>
    <message>
      <source>mutation</source>
      <translation>جهش</translation>
    </message>
    <message>
      <source>m³</source>
      <translation>متر مکعب</translation>
    </message>
    <message>
      <source>N</source>
      <translation>شمال</translation>
    </message>
    <message>
      <source>neighbours</source>
      <translation>تعداد همسایه</translation>
    </message>
    <message>
      <source>No site that may serve it has %1. Add supply or a depot, or set echelons to downstream.</source>
      <translation>هیچ‌یک از مکان‌های مجاز به تأمین آن %1 ندارد. عرضه یا انباری بیفزایید، یا سطوح توزیع را «پایین‌دستی» کنید.</translation>
    </message>
    <message>
      <source>No site that may serve it has %1. Add supply or a depot.</source>
      <translation>هیچ‌یک از مکان‌های مجاز به تأمین آن %1 ندارد. عرضه یا انباری بیفزایید.</translation>
    </message>
    <message>
      <source>OK</source>
      <translation>تأیید</translation>
    </message>
    <message>
      <source>pareto</source>
      <translation>جبهه پارتو</translation>
    </message>
    <message>
      <source>pays</source>
      <translation>به‌صرفه است</translation>
    </message>
    <message>
      <source>per %1·km</source>
      <translation>در هر %T1-کیلومتر</translation>
    </message>
    <message>
      <source>pipeline %1·km</source>
      <translation>%T1-کیلومتر خط لوله</translation>
    </message>
    <message>
      <source>pipeline cost</source>
      <translation>هزینه خط لوله</translation>
    </message>
    <message>
      <source>pipeline volume</source>
      <translation>حجم خط لوله</translation>
    </message>
    <message>
      <source>Pipeline, cost</source>
      <translation>هزینه خط لوله</translation>
    </message>
    <message>
      <source>Pipeline, volume</source>
      <translation>حجم خط لوله</translation>
    </message>
    <message>
      <source>plan %1 of %2</source>
      <translation>طرح %L1 از %L2</translation>
    </message>
    <message>
      <source>points</source>
      <translation>نقطه</translation>
    </message>
    <message>
      <source>project</source>
      <translation>پروژه</translation>
    </message>
    <message>
      <source>purchase</source>
      <translation>خرید</translation>
    </message>
    <message>
      <source>refineries' supply</source>
      <translation>عرضه پالایشگاه‌ها</translation>
    </message>
    <message>
      <source>Relies on %1 estimated for want of a road: %2.</source>
      <translation>طرح بر %T1 تکیه دارد که در نبود جاده برآورد شده است: %S2.</translation>
    </message>
    <message>
      <source>Relies on %1 estimated for want of a road: %2; …</source>
      <translation>طرح بر %T1 تکیه دارد که در نبود جاده برآورد شده است: %S2؛ …</translation>
    </message>
    <message>
      <source>Relies on %1 over 2.5 times the straight line: %2.</source>
      <translation>طرح بر %T1 تکیه دارد که بیش از 2.5 برابر خط مستقیم است: %S2.</translation>
    </message>
    <message>
      <source>Relies on %1 over 2.5 times the straight line: %2; …</source>
      <translation>طرح بر %T1 تکیه دارد که بیش از 2.5 برابر خط مستقیم است: %S2؛ …</translation>
    </message>
    <message>
      <source>required</source>
      <translation>الزامی</translation>
    </message>
    <message>
      <source>risk %1</source>
      <translation>ریسک %L1</translation>
    </message>
    <message>
      <source>routing-%1</source>
      <translation>مسیریابی %L1</translation>
    </message>
    <message>
      <source>s</source>
      <translation>ثانیه</translation>
    </message>
    <message>
      <source>same</source>
      <translation>بدون تغییر</translation>
    </message>
    <message>
      <source>sea</source>
      <translation>دریا</translation>
    </message>
    <message>
      <source>settings</source>
      <translation>تنظیمات</translation>
    </message>
    <message>
      <source>shipping-%1</source>
      <translation>حمل دریایی %L1</translation>
    </message>
    <message>
      <source>slide</source>
      <translation>اسلاید</translation>
    </message>
    <message>
      <source>supply of %1</source>
      <translation>عرضه %1</translation>
    </message>
    <message>
      <source>t</source>
      <translation>تن</translation>
    </message>
    <message>
      <source>table</source>
      <translation>جدول</translation>
    </message>
    <message>
      <source>temperature</source>
      <translation>دما</translation>
    </message>
    <message>
      <source>the one between %1</source>
      <translation>خط میان %T1</translation>
    </message>
    <message>
      <source>The study leaves out %1: %2.</source>
      <translation>این مطالعه %T1 را کنار می‌گذارد: %T2.</translation>
    </message>
    <message>
      <source>The study reads %1.</source>
      <translation>این مطالعه %T1 را می‌خواند.</translation>
    </message>
    <message>
      <source>then least %1</source>
      <translation>سپس کمترین %T1</translation>
    </message>
    <message>
      <source>time limit</source>
      <translation>محدودیت زمان</translation>
    </message>
    <message>
      <source>today-%1</source>
      <translation>وضع موجود %L1</translation>
    </message>
    <message>
      <source>transport</source>
      <translation>حمل</translation>
    </message>
    <message>
      <source>trillion</source>
      <translation>هزار میلیارد</translation>
    </message>
    <message>
      <source>truck %1·km</source>
      <translation>%T1-کیلومتر نفتکش</translation>
    </message>
    <message>
      <source>truck cost</source>
      <translation>هزینه نفتکش</translation>
    </message>
    <message>
      <source>truck volume</source>
      <translation>حجم نفتکش</translation>
    </message>
    <message>
      <source>Truck, cost</source>
      <translation>هزینه نفتکش</translation>
    </message>
    <message>
      <source>Truck, volume</source>
      <translation>حجم نفتکش</translation>
    </message>
    <message>
      <source>trucking</source>
      <translation>حمل جاده‌ای</translation>
    </message>
    <message>
      <source>uncovered %1</source>
      <translation>بی‌پوشش %L1</translation>
    </message>
    <message>
      <source>unsaved</source>
      <translation>ذخیره‌نشده</translation>
    </message>
    <message>
      <source>USD</source>
      <translation>دلار</translation>
    </message>
    <message>
      <source>years</source>
      <translation>سال</translation>
    </message>
  </context>
  <context>
    <name>examples</name>
    <message>
      <source>iran-hubs</source>
      <translation>هاب‌های ایران</translation>
    </message>
    <message>
      <source>gulf-shipping</source>
      <translation>حمل دریایی در خلیج فارس</translation>
    </message>
    <message>
      <source>isfahan-routing</source>
      <translation>مسیریابی در اصفهان</translation>
    </message>
    <message>
      <source>kurdistan-distribution</source>
      <translation>توزیع در کردستان</translation>
    </message>
    <message>
      <source>tehran-dispatch</source>
      <translation>اعزام در تهران</translation>
    </message>
    <message>
      <source>Southern and central Iran, 2012</source>
      <translation>جنوب و مرکز ایران، سال 2012 میلادی</translation>
    </message>
    <message>
      <source>LNG in the Persian Gulf and the Arabian Sea (synthetic fleet and demand)</source>
      <translation>LNG در خلیج فارس و دریای عرب (ناوگان و تقاضای فرضی)</translation>
    </message>
    <message>
      <source>Gasoil in Isfahan province (synthetic quantities)</source>
      <translation>نفت‌گاز در استان اصفهان (مقادیر فرضی)</translation>
    </message>
    <message>
      <source>A winter month in Kurdistan (synthetic quantities)</source>
      <translation>یک ماه زمستانی در کردستان (مقادیر فرضی)</translation>
    </message>
    <message>
      <source>A day's deliveries in Tehran (synthetic stations and orders)</source>
      <translation>تحویل‌های یک روز در تهران (جایگاه‌ها و سفارش‌های فرضی)</translation>
    </message>
  </context>
  <context>
    <name>places</name>
    <message>
      <source>Afghanistan</source>
      <translation>افغانستان</translation>
    </message>
    <message>
      <source>Albania</source>
      <translation>آلبانی</translation>
    </message>
    <message>
      <source>Algeria</source>
      <translation>الجزایر</translation>
    </message>
    <message>
      <source>American Samoa</source>
      <translation>ساموآی آمریکا</translation>
    </message>
    <message>
      <source>Andorra</source>
      <translation>آندورا</translation>
    </message>
    <message>
      <source>Angola</source>
      <translation>آنگولا</translation>
    </message>
    <message>
      <source>Anguilla</source>
      <translation>آنگویلا</translation>
    </message>
    <message>
      <source>Antarctica</source>
      <translation>جنوبگان</translation>
    </message>
    <message>
      <source>Antigua and Barb.</source>
      <translation>آنتیگوا و باربودا</translation>
    </message>
    <message>
      <source>Argentina</source>
      <translation>آرژانتین</translation>
    </message>
    <message>
      <source>Armenia</source>
      <translation>ارمنستان</translation>
    </message>
    <message>
      <source>Aruba</source>
      <translation>آروبا</translation>
    </message>
    <message>
      <source>Australia</source>
      <translation>استرالیا</translation>
    </message>
    <message>
      <source>Austria</source>
      <translation>اتریش</translation>
    </message>
    <message>
      <source>Azerbaijan</source>
      <translation>جمهوری آذربایجان</translation>
    </message>
    <message>
      <source>Bahamas</source>
      <translation>باهاما</translation>
    </message>
    <message>
      <source>Bahrain</source>
      <translation>بحرین</translation>
    </message>
    <message>
      <source>Bangladesh</source>
      <translation>بنگلادش</translation>
    </message>
    <message>
      <source>Barbados</source>
      <translation>باربادوس</translation>
    </message>
    <message>
      <source>Belarus</source>
      <translation>بلاروس</translation>
    </message>
    <message>
      <source>Belgium</source>
      <translation>بلژیک</translation>
    </message>
    <message>
      <source>Belize</source>
      <translation>بلیز</translation>
    </message>
    <message>
      <source>Benin</source>
      <translation>بنین</translation>
    </message>
    <message>
      <source>Bermuda</source>
      <translation>برمودا</translation>
    </message>
    <message>
      <source>Bhutan</source>
      <translation>بوتان</translation>
    </message>
    <message>
      <source>Bolivia</source>
      <translation>بولیوی</translation>
    </message>
    <message>
      <source>Bosnia and Herz.</source>
      <translation>بوسنی و هرزگوین</translation>
    </message>
    <message>
      <source>Botswana</source>
      <translation>بوتسوانا</translation>
    </message>
    <message>
      <source>Br. Indian Ocean Ter.</source>
      <translation>قلمرو بریتانیا در اقیانوس هند</translation>
    </message>
    <message>
      <source>Brazil</source>
      <translation>برزیل</translation>
    </message>
    <message>
      <source>British Virgin Is.</source>
      <translation>جزایر ویرجین بریتانیا</translation>
    </message>
    <message>
      <source>Brunei</source>
      <translation>برونئی</translation>
    </message>
    <message>
      <source>Bulgaria</source>
      <translation>بلغارستان</translation>
    </message>
    <message>
      <source>Burkina Faso</source>
      <translation>بورکینافاسو</translation>
    </message>
    <message>
      <source>Burundi</source>
      <translation>بوروندی</translation>
    </message>
    <message>
      <source>Cabo Verde</source>
      <translation>کیپ‌ورد</translation>
    </message>
    <message>
      <source>Cambodia</source>
      <translation>کامبوج</translation>
    </message>
    <message>
      <source>Cameroon</source>
      <translation>کامرون</translation>
    </message>
    <message>
      <source>Canada</source>
      <translation>کانادا</translation>
    </message>
    <message>
      <source>Cayman Is.</source>
      <translation>جزایر کیمن</translation>
    </message>
    <message>
      <source>Central African Rep.</source>
      <translation>جمهوری آفریقای مرکزی</translation>
    </message>
    <message>
      <source>Chad</source>
      <translation>چاد</translation>
    </message>
    <message>
      <source>Chile</source>
      <translation>شیلی</translation>
    </message>
    <message>
      <source>China</source>
      <translation>چین</translation>
    </message>
    <message>
      <source>Colombia</source>
      <translation>کلمبیا</translation>
    </message>
    <message>
      <source>Comoros</source>
      <translation>کومور</translation>
    </message>
    <message>
      <source>Congo</source>
      <translation>کنگو</translation>
    </message>
    <message>
      <source>Cook Is.</source>
      <translation>جزایر کوک</translation>
    </message>
    <message>
      <source>Costa Rica</source>
      <translation>کاستاریکا</translation>
    </message>
    <message>
      <source>Croatia</source>
      <translation>کرواسی</translation>
    </message>
    <message>
      <source>Cuba</source>
      <translation>کوبا</translation>
    </message>
    <message>
      <source>Curaçao</source>
      <translation>کوراسائو</translation>
    </message>
    <message>
      <source>Cyprus</source>
      <translation>قبرس</translation>
    </message>
    <message>
      <source>Czechia</source>
      <translation>چک</translation>
    </message>
    <message>
      <source>Côte d'Ivoire</source>
      <translation>ساحل عاج</translation>
    </message>
    <message>
      <source>Dem. Rep. Congo</source>
      <translation>جمهوری دموکراتیک کنگو</translation>
    </message>
    <message>
      <source>Denmark</source>
      <translation>دانمارک</translation>
    </message>
    <message>
      <source>Djibouti</source>
      <translation>جیبوتی</translation>
    </message>
    <message>
      <source>Dominica</source>
      <translation>دومینیکا</translation>
    </message>
    <message>
      <source>Dominican Rep.</source>
      <translation>جمهوری دومینیکن</translation>
    </message>
    <message>
      <source>Ecuador</source>
      <translation>اکوادور</translation>
    </message>
    <message>
      <source>Egypt</source>
      <translation>مصر</translation>
    </message>
    <message>
      <source>El Salvador</source>
      <translation>السالوادور</translation>
    </message>
    <message>
      <source>Eq. Guinea</source>
      <translation>گینه استوایی</translation>
    </message>
    <message>
      <source>Eritrea</source>
      <translation>اریتره</translation>
    </message>
    <message>
      <source>Estonia</source>
      <translation>استونی</translation>
    </message>
    <message>
      <source>Ethiopia</source>
      <translation>اتیوپی</translation>
    </message>
    <message>
      <source>Faeroe Is.</source>
      <translation>جزایر فارو</translation>
    </message>
    <message>
      <source>Falkland Is.</source>
      <translation>جزایر فالکلند</translation>
    </message>
    <message>
      <source>Fiji</source>
      <translation>فیجی</translation>
    </message>
    <message>
      <source>Finland</source>
      <translation>فنلاند</translation>
    </message>
    <message>
      <source>Fr. Polynesia</source>
      <translation>پلی‌نزی فرانسه</translation>
    </message>
    <message>
      <source>Fr. S. Antarctic Lands</source>
      <translation>سرزمین‌های جنوبی فرانسه</translation>
    </message>
    <message>
      <source>France</source>
      <translation>فرانسه</translation>
    </message>
    <message>
      <source>Gabon</source>
      <translation>گابن</translation>
    </message>
    <message>
      <source>Gambia</source>
      <translation>گامبیا</translation>
    </message>
    <message>
      <source>Georgia</source>
      <translation>گرجستان</translation>
    </message>
    <message>
      <source>Germany</source>
      <translation>آلمان</translation>
    </message>
    <message>
      <source>Ghana</source>
      <translation>غنا</translation>
    </message>
    <message>
      <source>Gibraltar</source>
      <translation>جبل‌الطارق</translation>
    </message>
    <message>
      <source>Greece</source>
      <translation>یونان</translation>
    </message>
    <message>
      <source>Greenland</source>
      <translation>گرینلند</translation>
    </message>
    <message>
      <source>Grenada</source>
      <translation>گرنادا</translation>
    </message>
    <message>
      <source>Guam</source>
      <translation>گوام</translation>
    </message>
    <message>
      <source>Guatemala</source>
      <translation>گواتمالا</translation>
    </message>
    <message>
      <source>Guernsey</source>
      <translation>گرنزی</translation>
    </message>
    <message>
      <source>Guinea</source>
      <translation>گینه</translation>
    </message>
    <message>
      <source>Guinea-Bissau</source>
      <translation>گینه بیسائو</translation>
    </message>
    <message>
      <source>Guyana</source>
      <translation>گویان</translation>
    </message>
    <message>
      <source>Haiti</source>
      <translation>هائیتی</translation>
    </message>
    <message>
      <source>Heard I. and McDonald Is.</source>
      <translation>جزایر هرد و مک‌دونالد</translation>
    </message>
    <message>
      <source>Honduras</source>
      <translation>هندوراس</translation>
    </message>
    <message>
      <source>Hong Kong</source>
      <translation>هنگ‌کنگ</translation>
    </message>
    <message>
      <source>Hungary</source>
      <translation>مجارستان</translation>
    </message>
    <message>
      <source>Iceland</source>
      <translation>ایسلند</translation>
    </message>
    <message>
      <source>India</source>
      <translation>هند</translation>
    </message>
    <message>
      <source>Indonesia</source>
      <translation>اندونزی</translation>
    </message>
    <message>
      <source>Iran</source>
      <translation>ایران</translation>
    </message>
    <message>
      <source>Iraq</source>
      <translation>عراق</translation>
    </message>
    <message>
      <source>Ireland</source>
      <translation>ایرلند</translation>
    </message>
    <message>
      <source>Isle of Man</source>
      <translation>جزیره من</translation>
    </message>
    <message>
      <source>Israel</source>
      <translation>اسرائیل</translation>
    </message>
    <message>
      <source>Italy</source>
      <translation>ایتالیا</translation>
    </message>
    <message>
      <source>Jamaica</source>
      <translation>جامائیکا</translation>
    </message>
    <message>
      <source>Japan</source>
      <translation>ژاپن</translation>
    </message>
    <message>
      <source>Jersey</source>
      <translation>جرزی</translation>
    </message>
    <message>
      <source>Jordan</source>
      <translation>اردن</translation>
    </message>
    <message>
      <source>Kazakhstan</source>
      <translation>قزاقستان</translation>
    </message>
    <message>
      <source>Kenya</source>
      <translation>کنیا</translation>
    </message>
    <message>
      <source>Kiribati</source>
      <translation>کیریباتی</translation>
    </message>
    <message>
      <source>Kosovo</source>
      <translation>کوزوو</translation>
    </message>
    <message>
      <source>Kuwait</source>
      <translation>کویت</translation>
    </message>
    <message>
      <source>Kyrgyzstan</source>
      <translation>قرقیزستان</translation>
    </message>
    <message>
      <source>Laos</source>
      <translation>لائوس</translation>
    </message>
    <message>
      <source>Latvia</source>
      <translation>لتونی</translation>
    </message>
    <message>
      <source>Lebanon</source>
      <translation>لبنان</translation>
    </message>
    <message>
      <source>Lesotho</source>
      <translation>لسوتو</translation>
    </message>
    <message>
      <source>Liberia</source>
      <translation>لیبریا</translation>
    </message>
    <message>
      <source>Libya</source>
      <translation>لیبی</translation>
    </message>
    <message>
      <source>Liechtenstein</source>
      <translation>لیختن‌اشتاین</translation>
    </message>
    <message>
      <source>Lithuania</source>
      <translation>لیتوانی</translation>
    </message>
    <message>
      <source>Luxembourg</source>
      <translation>لوکزامبورگ</translation>
    </message>
    <message>
      <source>Macao</source>
      <translation>ماکائو</translation>
    </message>
    <message>
      <source>Macedonia</source>
      <translation>مقدونیه</translation>
    </message>
    <message>
      <source>Madagascar</source>
      <translation>ماداگاسکار</translation>
    </message>
    <message>
      <source>Malawi</source>
      <translation>مالاوی</translation>
    </message>
    <message>
      <source>Malaysia</source>
      <translation>مالزی</translation>
    </message>
    <message>
      <source>Maldives</source>
      <translation>مالدیو</translation>
    </message>
    <message>
      <source>Mali</source>
      <translation>مالی</translation>
    </message>
    <message>
      <source>Malta</source>
      <translation>مالت</translation>
    </message>
    <message>
      <source>Marshall Is.</source>
      <translation>جزایر مارشال</translation>
    </message>
    <message>
      <source>Mauritania</source>
      <translation>موریتانی</translation>
    </message>
    <message>
      <source>Mauritius</source>
      <translation>موریس</translation>
    </message>
    <message>
      <source>Mexico</source>
      <translation>مکزیک</translation>
    </message>
    <message>
      <source>Micronesia</source>
      <translation>میکرونزی</translation>
    </message>
    <message>
      <source>Moldova</source>
      <translation>مولداوی</translation>
    </message>
    <message>
      <source>Monaco</source>
      <translation>موناکو</translation>
    </message>
    <message>
      <source>Mongolia</source>
      <translation>مغولستان</translation>
    </message>
    <message>
      <source>Montenegro</source>
      <translation>مونته‌نگرو</translation>
    </message>
    <message>
      <source>Montserrat</source>
      <translation>مونتسرات</translation>
    </message>
    <message>
      <source>Morocco</source>
      <translation>مراکش</translation>
    </message>
    <message>
      <source>Mozambique</source>
      <translation>موزامبیک</translation>
    </message>
    <message>
      <source>Myanmar</source>
      <translation>میانمار</translation>
    </message>
    <message>
      <source>N. Mariana Is.</source>
      <translation>جزایر ماریانای شمالی</translation>
    </message>
    <message>
      <source>Namibia</source>
      <translation>نامیبیا</translation>
    </message>
    <message>
      <source>Nauru</source>
      <translation>نائورو</translation>
    </message>
    <message>
      <source>Nepal</source>
      <translation>نپال</translation>
    </message>
    <message>
      <source>Netherlands</source>
      <translation>هلند</translation>
    </message>
    <message>
      <source>New Caledonia</source>
      <translation>کالدونیای جدید</translation>
    </message>
    <message>
      <source>New Zealand</source>
      <translation>نیوزیلند</translation>
    </message>
    <message>
      <source>Nicaragua</source>
      <translation>نیکاراگوئه</translation>
    </message>
    <message>
      <source>Niger</source>
      <translation>نیجر</translation>
    </message>
    <message>
      <source>Nigeria</source>
      <translation>نیجریه</translation>
    </message>
    <message>
      <source>Niue</source>
      <translation>نیوئه</translation>
    </message>
    <message>
      <source>Norfolk Island</source>
      <translation>جزیره نورفک</translation>
    </message>
    <message>
      <source>North Korea</source>
      <translation>کره شمالی</translation>
    </message>
    <message>
      <source>Norway</source>
      <translation>نروژ</translation>
    </message>
    <message>
      <source>Oman</source>
      <translation>عمان</translation>
    </message>
    <message>
      <source>Pakistan</source>
      <translation>پاکستان</translation>
    </message>
    <message>
      <source>Palau</source>
      <translation>پالائو</translation>
    </message>
    <message>
      <source>Palestine</source>
      <translation>فلسطین</translation>
    </message>
    <message>
      <source>Panama</source>
      <translation>پاناما</translation>
    </message>
    <message>
      <source>Papua New Guinea</source>
      <translation>پاپوآ گینه نو</translation>
    </message>
    <message>
      <source>Paraguay</source>
      <translation>پاراگوئه</translation>
    </message>
    <message>
      <source>Peru</source>
      <translation>پرو</translation>
    </message>
    <message>
      <source>Philippines</source>
      <translation>فیلیپین</translation>
    </message>
    <message>
      <source>Pitcairn Is.</source>
      <translation>جزایر پیت‌کرن</translation>
    </message>
    <message>
      <source>Poland</source>
      <translation>لهستان</translation>
    </message>
    <message>
      <source>Portugal</source>
      <translation>پرتغال</translation>
    </message>
    <message>
      <source>Puerto Rico</source>
      <translation>پورتوریکو</translation>
    </message>
    <message>
      <source>Qatar</source>
      <translation>قطر</translation>
    </message>
    <message>
      <source>Romania</source>
      <translation>رومانی</translation>
    </message>
    <message>
      <source>Russia</source>
      <translation>روسیه</translation>
    </message>
    <message>
      <source>Rwanda</source>
      <translation>رواندا</translation>
    </message>
    <message>
      <source>S. Geo. and the Is.</source>
      <translation>جورجیای جنوبی</translation>
    </message>
    <message>
      <source>S. Sudan</source>
      <translation>سودان جنوبی</translation>
    </message>
    <message>
      <source>Saint Helena</source>
      <translation>سنت هلن</translation>
    </message>
    <message>
      <source>Saint Lucia</source>
      <translation>سنت لوسیا</translation>
    </message>
    <message>
      <source>Samoa</source>
      <translation>ساموآ</translation>
    </message>
    <message>
      <source>San Marino</source>
      <translation>سان‌مارینو</translation>
    </message>
    <message>
      <source>Saudi Arabia</source>
      <translation>عربستان سعودی</translation>
    </message>
    <message>
      <source>Senegal</source>
      <translation>سنگال</translation>
    </message>
    <message>
      <source>Serbia</source>
      <translation>صربستان</translation>
    </message>
    <message>
      <source>Seychelles</source>
      <translation>سیشل</translation>
    </message>
    <message>
      <source>Sierra Leone</source>
      <translation>سیرالئون</translation>
    </message>
    <message>
      <source>Singapore</source>
      <translation>سنگاپور</translation>
    </message>
    <message>
      <source>Sint Maarten</source>
      <translation>سینت مارتن</translation>
    </message>
    <message>
      <source>Slovakia</source>
      <translation>اسلواکی</translation>
    </message>
    <message>
      <source>Slovenia</source>
      <translation>اسلوونی</translation>
    </message>
    <message>
      <source>Solomon Is.</source>
      <translation>جزایر سلیمان</translation>
    </message>
    <message>
      <source>Somalia</source>
      <translation>سومالی</translation>
    </message>
    <message>
      <source>South Africa</source>
      <translation>آفریقای جنوبی</translation>
    </message>
    <message>
      <source>South Korea</source>
      <translation>کره جنوبی</translation>
    </message>
    <message>
      <source>Spain</source>
      <translation>اسپانیا</translation>
    </message>
    <message>
      <source>Sri Lanka</source>
      <translation>سری‌لانکا</translation>
    </message>
    <message>
      <source>St-Barthélemy</source>
      <translation>سن بارتلمی</translation>
    </message>
    <message>
      <source>St-Martin</source>
      <translation>سن مارتن</translation>
    </message>
    <message>
      <source>St. Kitts and Nevis</source>
      <translation>سنت کیتس و نویس</translation>
    </message>
    <message>
      <source>St. Pierre and Miquelon</source>
      <translation>سن پیر و میکلون</translation>
    </message>
    <message>
      <source>St. Vin. and Gren.</source>
      <translation>سنت وینسنت و گرنادین‌ها</translation>
    </message>
    <message>
      <source>Sudan</source>
      <translation>سودان</translation>
    </message>
    <message>
      <source>Suriname</source>
      <translation>سورینام</translation>
    </message>
    <message>
      <source>Sweden</source>
      <translation>سوئد</translation>
    </message>
    <message>
      <source>Switzerland</source>
      <translation>سوئیس</translation>
    </message>
    <message>
      <source>Syria</source>
      <translation>سوریه</translation>
    </message>
    <message>
      <source>São Tomé and Principe</source>
      <translation>سائوتومه و پرنسیپ</translation>
    </message>
    <message>
      <source>Taiwan</source>
      <translation>تایوان</translation>
    </message>
    <message>
      <source>Tajikistan</source>
      <translation>تاجیکستان</translation>
    </message>
    <message>
      <source>Tanzania</source>
      <translation>تانزانیا</translation>
    </message>
    <message>
      <source>Thailand</source>
      <translation>تایلند</translation>
    </message>
    <message>
      <source>Timor-Leste</source>
      <translation>تیمور شرقی</translation>
    </message>
    <message>
      <source>Togo</source>
      <translation>توگو</translation>
    </message>
    <message>
      <source>Tonga</source>
      <translation>تونگا</translation>
    </message>
    <message>
      <source>Trinidad and Tobago</source>
      <translation>ترینیداد و توباگو</translation>
    </message>
    <message>
      <source>Tunisia</source>
      <translation>تونس</translation>
    </message>
    <message>
      <source>Turkey</source>
      <translation>ترکیه</translation>
    </message>
    <message>
      <source>Turkmenistan</source>
      <translation>ترکمنستان</translation>
    </message>
    <message>
      <source>Turks and Caicos Is.</source>
      <translation>جزایر تورکس و کایکوس</translation>
    </message>
    <message>
      <source>Tuvalu</source>
      <translation>تووالو</translation>
    </message>
    <message>
      <source>U.S. Minor Outlying Is.</source>
      <translation>جزایر دورافتاده آمریکا</translation>
    </message>
    <message>
      <source>U.S. Virgin Is.</source>
      <translation>جزایر ویرجین آمریکا</translation>
    </message>
    <message>
      <source>Uganda</source>
      <translation>اوگاندا</translation>
    </message>
    <message>
      <source>Ukraine</source>
      <translation>اوکراین</translation>
    </message>
    <message>
      <source>United Arab Emirates</source>
      <translation>امارات متحده عربی</translation>
    </message>
    <message>
      <source>United Kingdom</source>
      <translation>بریتانیا</translation>
    </message>
    <message>
      <source>United States of America</source>
      <translation>ایالات متحده آمریکا</translation>
    </message>
    <message>
      <source>Uruguay</source>
      <translation>اروگوئه</translation>
    </message>
    <message>
      <source>Uzbekistan</source>
      <translation>ازبکستان</translation>
    </message>
    <message>
      <source>Vanuatu</source>
      <translation>وانواتو</translation>
    </message>
    <message>
      <source>Venezuela</source>
      <translation>ونزوئلا</translation>
    </message>
    <message>
      <source>Vietnam</source>
      <translation>ویتنام</translation>
    </message>
    <message>
      <source>W. Sahara</source>
      <translation>صحرای غربی</translation>
    </message>
    <message>
      <source>Wallis and Futuna Is.</source>
      <translation>والیس و فوتونا</translation>
    </message>
    <message>
      <source>Yemen</source>
      <translation>یمن</translation>
    </message>
    <message>
      <source>Zambia</source>
      <translation>زامبیا</translation>
    </message>
    <message>
      <source>Zimbabwe</source>
      <translation>زیمبابوه</translation>
    </message>
    <message>
      <source>eSwatini</source>
      <translation>اسواتینی</translation>
    </message>
    <message>
      <source>Åland</source>
      <translation>جزایر الند</translation>
    </message>
    <message>
      <source>Alborz</source>
      <translation>البرز</translation>
    </message>
    <message>
      <source>Ardebil</source>
      <translation>اردبیل</translation>
    </message>
    <message>
      <source>Bushehr</source>
      <translation>بوشهر</translation>
    </message>
    <message>
      <source>Chahar Mahall and Bakhtiari</source>
      <translation>چهارمحال و بختیاری</translation>
    </message>
    <message>
      <source>East Azarbaijan</source>
      <translation>آذربایجان شرقی</translation>
    </message>
    <message>
      <source>Esfahan</source>
      <translation>اصفهان</translation>
    </message>
    <message>
      <source>Fars</source>
      <translation>فارس</translation>
    </message>
    <message>
      <source>Gilan</source>
      <translation>گیلان</translation>
    </message>
    <message>
      <source>Golestan</source>
      <translation>گلستان</translation>
    </message>
    <message>
      <source>Hamadan</source>
      <translation>همدان</translation>
    </message>
    <message>
      <source>Hormozgan</source>
      <translation>هرمزگان</translation>
    </message>
    <message>
      <source>Ilam</source>
      <translation>ایلام</translation>
    </message>
    <message>
      <source>Kerman</source>
      <translation>کرمان</translation>
    </message>
    <message>
      <source>Kermanshah</source>
      <translation>کرمانشاه</translation>
    </message>
    <message>
      <source>Khuzestan</source>
      <translation>خوزستان</translation>
    </message>
    <message>
      <source>Kohgiluyeh and Buyer Ahmad</source>
      <translation>کهگیلویه و بویراحمد</translation>
    </message>
    <message>
      <source>Kordestan</source>
      <translation>کردستان</translation>
    </message>
    <message>
      <source>Lorestan</source>
      <translation>لرستان</translation>
    </message>
    <message>
      <source>Markazi</source>
      <translation>مرکزی</translation>
    </message>
    <message>
      <source>Mazandaran</source>
      <translation>مازندران</translation>
    </message>
    <message>
      <source>North Khorasan</source>
      <translation>خراسان شمالی</translation>
    </message>
    <message>
      <source>Qazvin</source>
      <translation>قزوین</translation>
    </message>
    <message>
      <source>Qom</source>
      <translation>قم</translation>
    </message>
    <message>
      <source>Razavi Khorasan</source>
      <translation>خراسان رضوی</translation>
    </message>
    <message>
      <source>Semnan</source>
      <translation>سمنان</translation>
    </message>
    <message>
      <source>Sistan and Baluchestan</source>
      <translation>سیستان و بلوچستان</translation>
    </message>
    <message>
      <source>South Khorasan</source>
      <translation>خراسان جنوبی</translation>
    </message>
    <message>
      <source>Tehran</source>
      <translation>تهران</translation>
    </message>
    <message>
      <source>West Azarbaijan</source>
      <translation>آذربایجان غربی</translation>
    </message>
    <message>
      <source>Yazd</source>
      <translation>یزد</translation>
    </message>
    <message>
      <source>Zanjan</source>
      <translation>زنجان</translation>
    </message>
  </context>
  <context>
    <name>QShortcut</name>
    <message>
      <source>Ctrl</source>
      <translation>Ctrl</translation>
    </message>
    <message>
      <source>Shift</source>
      <translation>Shift</translation>
    </message>
  </context>
</TS>
