; Inno Setup's recipe, which packages.py runs. It installs for one user, without an administrator's rights.

[Setup]
AppId=netdesign
AppName=netdesign
AppVersion={#Version}
DefaultDirName={autopf}\netdesign
DisableProgramGroupPage=yes
PrivilegesRequired=lowest
PrivilegesRequiredOverridesAllowed=dialog
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
MinVersion=10.0.17763
ChangesAssociations=yes
LicenseFile=..\LICENSE
SetupIconFile=..\build\stage\netdesign.ico
UninstallDisplayIcon={app}\netdesign-gui.exe
SolidCompression=yes
WizardStyle=modern

[Tasks]
Name: desktopicon; Description: "{cm:CreateDesktopIcon}"

[InstallDelete]
; An earlier version's libraries must not mix with these.
Type: filesandordirs; Name: "{app}\_internal"

[Files]
Source: "..\dist\netdesign\*"; DestDir: "{app}"; Flags: recursesubdirs ignoreversion

[Icons]
Name: "{autoprograms}\netdesign"; Filename: "{app}\netdesign-gui.exe"
Name: "{autodesktop}\netdesign"; Filename: "{app}\netdesign-gui.exe"; Tasks: desktopicon

[Registry]
Root: HKA; Subkey: "Software\Classes\.ndp"; ValueType: string; ValueData: "netdesign.project"; Flags: uninsdeletevalue
Root: HKA; Subkey: "Software\Classes\netdesign.project"; ValueType: string; ValueData: "netdesign project"; Flags: uninsdeletekey
Root: HKA; Subkey: "Software\Classes\netdesign.project\DefaultIcon"; ValueType: string; ValueData: "{app}\netdesign-gui.exe,0"
Root: HKA; Subkey: "Software\Classes\netdesign.project\shell\open\command"; ValueType: string; ValueData: """{app}\netdesign-gui.exe"" ""%1"""

[Run]
Filename: "{app}\netdesign-gui.exe"; Description: "{cm:LaunchProgram,netdesign}"; Flags: nowait postinstall skipifsilent
