# Completion of dmf for PowerShell. Load this file from $PROFILE with a dot before its path.

Register-ArgumentCompleter -Native -CommandName 'dmf', 'dmf.cmd' -ScriptBlock {
    param($current, $line, $cursor)
    $table = @{
#TABLE
    }
    $command = 'dmf'
    $option = ''
    $operands = 0
    $ended = $false

    foreach ($element in $line.CommandElements | Select-Object -Skip 1) {
        if ($element.Extent.EndOffset -ge $cursor) { break }
        $word = $element.Extent.Text
        if ($option) {
            $option = ''
        } elseif (-not $ended -and $word -eq '--') {
            $ended = $true
        } elseif (-not $ended -and $word -like '-?*') {
            if ($table.ContainsKey("$command $word")) { $option = $word }
        } elseif ($command -eq 'dmf') {
            $command = $word
        } else {
            $operands++
        }
    }

    $kept = ''
    if ($option) {
        $keys = "$command $option"
    } elseif (-not $ended -and $current -match '^(--[^=]+)=') {
        $keys = "$command $($Matches[1])"
        $kept = $Matches[0]
    } elseif (-not $ended -and $current -like '-*') {
        $keys = "$command -"
    } else {
        $keys = "$command $operands", "$command *", "$command -"
    }
    $words = $keys | ForEach-Object { $table[$_] } | Where-Object { $_ } | Select-Object -First 1

    # With no reply, PowerShell offers files by itself.
    if (-not $words -or $words.StartsWith('@')) { return }
    foreach ($word in $words.Split(' ')) {
        if ("$kept$word".StartsWith("$current", [StringComparison]::OrdinalIgnoreCase)) {
            [Management.Automation.CompletionResult]::new("$kept$word", $word, 'ParameterValue', $word)
        }
    }
}
